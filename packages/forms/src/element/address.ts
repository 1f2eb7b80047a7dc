import type { Location, Locator, NormalizedLocation } from '@locative/core'
import { countryCode } from '@locative/core/extend'
import { createAddressController, type FullAddressController } from '../controller/address.ts'
import { type CountryLoader, hasRulesOnServer, type Options } from '../controller/source.ts'
import { fieldIn } from '../location/layout.ts'
import type { AddressLocator } from '../location/locator.ts'
import { readRules } from '../location/query.ts'
import type { LocationRules } from '../location/rules.ts'
import { fromFormValues, locationKeys, toFormValues } from '../location/values.ts'
import { bindFields } from './binding.ts'
import { announce, type Control, controlOf, fieldOf, readValues, writeValues } from './dom.ts'
import { showErrors } from './errors.ts'
import { applyLayout, defaultValueOf, readLayout } from './layout.ts'
import { Base, nextEvent, prepare, reportFailure } from './lifecycle.ts'
import { renderOwnForm } from './own-form.ts'

/** `<locative-address>`: enhances the location form inside it, or renders one. */
export class LocativeAddress extends Base {
  static readonly formAssociated = true
  readonly #internals = this.attachInternals()
  #locator: AddressLocator | undefined
  #loader: CountryLoader | undefined
  #rules: LocationRules = {}
  #started: Promise<void> | undefined
  #controller: FullAddressController | undefined
  /** A value that was set and is not in the fields yet. */
  #pending: Partial<Location> | undefined
  #initialProvince = ''
  #guardedForm: HTMLFormElement | null = null
  // It calls the setters, so it comes after every field that they use.
  readonly #ready = prepare(this, ['locator', 'loader', 'value'])

  /** Answers look-ups in the page. Without it, the `src` attribute's URL does. */
  get locator(): Locator | undefined {
    // It reads as a whole locator, since callers who set one call its other methods through this property.
    return this.#locator as Locator | undefined
  }

  set locator(locator: AddressLocator | undefined) {
    if (locator === this.#locator) return
    this.#locator = locator
    void this.#controller?.reload()
  }

  /** Loads each country when the user picks it: `await import('@locative/country-world/lazy')`. */
  get loader(): CountryLoader | undefined {
    return this.#loader
  }

  set loader(loader: CountryLoader | undefined) {
    if (loader === this.#loader) return
    this.#loader = loader
    void this.#controller?.reload()
  }

  /** The form that the element is in. */
  get form(): HTMLFormElement | null {
    return this.#internals.form
  }

  /** The location as it stands in the fields. */
  get value(): NormalizedLocation {
    return fromFormValues(this.#pending ? toFormValues(this.#pending) : readValues(this))
  }

  set value(location: Partial<Location> | null | undefined) {
    // A framework hands back the value that it was just told of.
    if (this.#controller && JSON.stringify(location) === JSON.stringify(this.value)) return
    this.#pending = location ?? {}
    void this.#started?.then(() => this.#writePending())
  }

  /** Whether every field passes the browser's checks, and with the `validate` attribute its country's rules. */
  checkValidity(): boolean {
    return this.#internals.checkValidity()
  }

  connectedCallback(): void {
    this.#started ??= this.#start().catch((error: unknown) => reportFailure(this, error))
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#guardedForm?.removeEventListener('submit', this.#guard, true)
    this.#guardedForm = form
    form?.addEventListener('submit', this.#guard, true)
  }

  /** The browser's own checks miss a `novalidate` form, and an answer of the server that is still on its way. */
  readonly #guard = (event: SubmitEvent): void => {
    const isInUse = Boolean(this.querySelector('fieldset')?.getClientRects().length) && !this.matches(':disabled')
    if (this.hasAttribute('validate') && isInUse) this.#controller?.guardSubmit(event)
  }

  formResetCallback(): void {
    // The select of provinces has lost its default if the country was changed.
    if (this.#controller) writeValues(this, { province: this.#initialProvince })
    void this.#controller?.reset().then(() => this.#updateValidity())
  }

  formDisabledCallback(disabled: boolean): void {
    // An element that is made disabled hears of it before it is connected.
    queueMicrotask(async () => {
      await this.#started
      this.querySelector('fieldset')?.toggleAttribute('disabled', disabled)
    })
  }

  #options(): Options {
    return { ...this.#rules, src: this.getAttribute('src') ?? undefined, locator: this.#locator, loader: this.#loader }
  }

  async #start(): Promise<void> {
    await this.#ready()
    const isOwn = !this.querySelector('.locative-location')
    if (isOwn) await this.#render()
    const fieldset = this.querySelector<HTMLElement>('.locative-location')
    if (fieldset) this.#enhance(fieldset, isOwn)
  }

  async #render(): Promise<void> {
    this.#rules = readRules((name) => this.getAttribute(name))
    const country = countryCode(this.#pending?.country || this.getAttribute('country'))
    const [locator, loader] = [this.#locator, this.#loader]
    const form = { name: this.getAttribute('name') ?? undefined, country }
    const fields = await renderOwnForm(this.#options(), form, (error) => reportFailure(this, error))
    if (locator !== this.#locator || loader !== this.#loader) return this.#render()
    this.append(fields)
  }

  #enhance(fieldset: HTMLElement, isOwn: boolean): void {
    let layout = readLayout(fieldset)
    if (isOwn && hasRulesOnServer(this.#options())) layout = { ...layout, streets: 'streets' in fieldset.dataset }
    if (!isOwn) {
      const countries = fieldIn(layout, 'country')?.options?.flatMap(({ value }) => value || [])
      this.#rules = { ...readRules((name) => fieldset.dataset[name]), countries }
    }
    this.#initialProvince = defaultValueOf(controlOf(fieldset, 'province'))
    const controller = createAddressController(
      {
        options: () => this.#options(),
        read: () => readValues(fieldset),
        write: (changes) => writeValues(fieldset, changes),
        onError: (error) => reportFailure(this, error),
      },
      layout,
    )
    this.#controller = controller
    controller.subscribe(() => {
      const state = controller.getState()
      if (state.layout !== layout) {
        layout = state.layout
        applyLayout(fieldset, layout, isOwn)
        queueMicrotask(() => announce(fieldset))
      }
      if (this.hasAttribute('validate')) showErrors(fieldset, state)
      this.#updateValidity()
    })
    bindFields(fieldset, controller)
    for (const type of ['input', 'change']) this.addEventListener(type, () => this.#updateValidity())
    fieldset.addEventListener('focusout', ({ target }) => {
      const field = fieldOf(fieldset, target)
      if (field && this.hasAttribute('validate')) void controller.leave(field)
    })
    this.#catchUp(controller, isOwn)
  }

  /** Deals with what happened before the element was ready, and with a country's script that is still on its way. */
  #catchUp(controller: FullAddressController, isOwn: boolean): void {
    const code = controlOf(this, 'postalCode')
    const wasTyped = !this.#pending && code && code.value !== defaultValueOf(code)
    this.#writePending()
    void (wasTyped ? controller.input('postalCode', code.value) : controller.sync())
    if (isOwn && document.readyState !== 'complete' && !hasRulesOnServer(this.#options())) {
      void nextEvent(window, 'load').then(controller.reload)
    }
  }

  #writePending(): void {
    const pending = this.#pending
    if (this.#controller && pending) {
      this.#pending = undefined
      const emptied = Object.fromEntries(locationKeys.map((field) => [field, field === 'country' ? undefined : '']))
      writeValues(this, { ...emptied, ...toFormValues(pending) })
      void this.#controller.reset()
    }
    this.#updateValidity()
  }

  #updateValidity(): void {
    const invalid = this.querySelector<Control>(':is(input, select):invalid')
    this.#internals.setValidity({ customError: Boolean(invalid) }, invalid?.validationMessage, invalid ?? undefined)
  }
}
