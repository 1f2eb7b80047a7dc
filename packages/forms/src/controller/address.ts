import type { LocationField } from '@locative/core'
import { type AddressLayout, fieldIn } from '../location/layout.ts'
import type { AddressLocator } from '../location/locator.ts'
import type { PasteReading } from '../location/pasted.ts'
import { type AddressSuggestion, holdsCode } from '../location/suggestions.ts'
import { type LocationFormValues, locationKeys } from '../location/values.ts'
import { createArranger } from './arranger.ts'
import { createChecker } from './checker.ts'
import { type Combobox, createCombobox } from './combobox.ts'
import type { AddressHost, AddressState, Context } from './context.ts'
import { createFiller, type SuggestingField } from './filler.ts'
import { createGuard } from './guard.ts'
import { readPaste } from './paste.ts'
import { countryPrefix } from './province.ts'
import { findPlaces, layoutAtHand } from './source.ts'
import { createStore, type Store } from './store.ts'
import { createStreetFinder } from './streets.ts'

/** The behaviour of an address form, with no markup. Each promise resolves when all that follows from the call is done. */
export interface AddressController extends Store<AddressState> {
  /** The lists under the two fields that suggest. Pass them what the user types. */
  readonly suggestions: Readonly<Record<'postalCode' | 'city', Combobox<AddressSuggestion>>>
  /** The user changed a field. */
  input(field: LocationField, text: string): Promise<void>
  /** The user is pasting over all of a field. A whole address fills every field, or becomes the state's `question`. */
  paste(field: LocationField, text: string): Promise<void>
  /** The user left a field. */
  leave(field: LocationField): Promise<void>
  /** Shows these fields' errors from now on, as if the user had left them. */
  touch(fields: readonly LocationField[]): Promise<void>
  /** The user chose one of the state's `places`. */
  choosePlace(city: string): Promise<void>
  /** The application changed the values. */
  sync(): Promise<void>
  /** The application changed the options. */
  reload(): Promise<void>
  /** Marks every field as touched, and tells whether the address is valid. One that could not be checked is not. */
  validate(): Promise<boolean>
  /** Forgets which fields were touched, as after a form's reset. */
  reset(): Promise<void>
}

/** What `createAddressController` gives. New members come here, so that an object written as an `AddressController` stays one. */
export interface FullAddressController extends AddressController {
  /** The lists under the fields that suggest. Pass them what the user types. */
  readonly suggestions: Readonly<Record<SuggestingField, Combobox<AddressSuggestion>>>
  /** The user answered the state's `question` with one of its readings, or with `null` to keep the text as typed. */
  answer(reading: PasteReading | null): Promise<void>
  /**
   * Call it with the form's submit event, before any other listener gets that. It stops the event when a field that is
   * filled or was left has an error. While that is not known yet it stops it too, and submits again if there is none.
   */
  guardSubmit(event: SubmitEvent): void
}

const addressee: readonly string[] = ['name', 'organization']

/**
 * The controller behind `<locative-address>` and `useAddressForm`, for an address form in any other framework. It
 * starts no work until one of its methods is called. `layout` is what the view shows already, if anything.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import type { LocationFormValues } from '@locative/forms'
 * import { createAddressController } from '@locative/forms/controller'
 *
 * const values: LocationFormValues = { country: 'us' }
 * const form = createAddressController({
 *   options: () => ({}),
 *   read: () => values,
 *   write: (changes) => Object.assign(values, changes),
 *   onError: console.error,
 * })
 * await form.input('postalCode', '94063')
 * console.log(values.province) // us-CA
 * ```
 */
export function createAddressController(
  host: AddressHost<AddressLocator>,
  layout?: AddressLayout,
): FullAddressController {
  const get = (field: LocationField): string => host.read()[field] ?? ''
  const [store, update] = createStore<AddressState>({
    layout: layout ?? layoutAtHand(host.options(), get('country')),
    places: [],
    errors: undefined,
    touched: [],
    editing: undefined,
  })
  const context: Context = {
    options: () => host.options(),
    read: () => host.read(),
    write: (changes) => host.write(changes),
    onError: (error) => host.onError(error),
    get,
    state: store.getState,
    update,
    attempt: (work) => work.catch((error: unknown) => void host.onError(error)),
  }
  const arranger = createArranger(context)
  const filler = createFiller(context)
  const streets = createStreetFinder(context)
  const checker = createChecker(context)

  let textInQuestion = ''

  /** Stops offering what belongs to a text that has changed. */
  function dropStaleOffers(): void {
    const { question } = store.getState()
    if (question && get(question.field) !== textInQuestion) update({ question: undefined })
    filler.dropStalePlaces()
  }

  async function sync(): Promise<void> {
    dropStaleOffers()
    await arranger.follow()
    await Promise.all([checker.check(), streets.follow()])
  }

  function touch(fields: readonly LocationField[]): Promise<void> {
    update({ touched: [...new Set([...store.getState().touched, ...fields])] })
    return sync()
  }

  /** Coordinates that the user cannot see would stay behind at the old address. */
  function edit(changes: LocationFormValues): void {
    const moves = Object.keys(changes).some((field) => !addressee.includes(field))
    const hasUnseenPoint = get('lat') !== '' && !fieldIn(store.getState().layout, 'lat')
    host.write(moves && hasUnseenPoint ? { ...changes, lat: '', lon: '' } : changes)
  }

  /** What follows at once from a change of one field. */
  function consequences(field: LocationField, text: string): LocationFormValues {
    if (field === 'country') return arranger.pickCountry(text)
    if (get('country')) return {}
    // The form offers only one country, or lists the provinces of all.
    const country = store.getState().layout.country || (field === 'province' && countryPrefix(text))
    return country ? { country } : {}
  }

  async function fillFromCode(): Promise<void> {
    dropStaleOffers()
    await arranger.follow()
    await filler.followPostalCode()
    await sync()
  }

  function fillFromPaste({ values }: PasteReading): Promise<void> {
    // What the earlier address left in these fields gives way to the pasted code.
    for (const name of ['city', 'province'] as const) if (values.postalCode && !values[name]) filler.release(name)
    edit({ ...arranger.pickCountry(values.country ?? ''), ...values })
    return fillFromCode()
  }

  async function findSuggestions(field: SuggestingField, text: string): Promise<AddressSuggestion[]> {
    if (field !== 'street') return findPlaces(host.options(), { country: get('country'), field, text })
    // The layout may be on its way, and tells whether there are streets.
    await arranger.follow()
    return streets.find(text)
  }

  function takeSuggestion(field: SuggestingField, suggestion: AddressSuggestion): Promise<void> {
    edit(filler.valuesOf(suggestion, field))
    update({ places: [] })
    if (!suggestion.city) return fillFromCode()
    if (field !== 'city' && suggestion.postalCode)
      for (const name of ['city', 'province'] as const) filler.release(name)
    return sync()
  }

  function suggestionsFor(field: SuggestingField): Combobox<AddressSuggestion> {
    return createCombobox<AddressSuggestion>({
      find: (text) => findSuggestions(field, text),
      // The list must not lie over the form's button once the code is whole.
      stays: ({ postalCode }, text) =>
        field !== 'postalCode' || (holdsCode(postalCode ?? '', text) && !holdsCode(text, postalCode ?? '')),
      onChoose: (suggestion) => void takeSuggestion(field, suggestion),
      onError: context.onError,
    })
  }

  const suggestions = {
    postalCode: suggestionsFor('postalCode'),
    city: suggestionsFor('city'),
    street: suggestionsFor('street'),
  }

  return {
    ...store,
    suggestions,
    sync,
    guardSubmit: createGuard(context, { checker, touch }),
    input(field, text) {
      if (store.getState().editing !== field) update({ editing: field })
      edit({ [field]: text, ...consequences(field, text) })
      return field === 'postalCode' || field === 'country' ? fillFromCode() : sync()
    },
    async paste(field, text) {
      const { sure, readings = [] } = (await context.attempt(readPaste(context, field, text))) ?? {}
      const [best] = readings
      if (!best) return
      for (const list of Object.values(suggestions)) list.close()
      if (sure) return fillFromPaste(best)
      textInQuestion = get(field)
      update({ question: { field, readings } })
    },
    async answer(reading) {
      update({ question: undefined })
      if (reading) await fillFromPaste(reading)
    },
    touch,
    leave(field) {
      update({ editing: undefined })
      return touch([field])
    },
    choosePlace(city) {
      edit({ city })
      filler.release('city')
      return sync()
    },
    async reload() {
      await arranger.reload()
      streets.forget()
      await Promise.all([checker.check(), streets.follow()])
    },
    async validate() {
      await touch(locationKeys)
      const { errors } = store.getState()
      return errors !== undefined && Object.keys(errors).length === 0
    },
    reset() {
      update({ touched: [], places: [], editing: undefined, question: undefined })
      return sync()
    },
  }
}
