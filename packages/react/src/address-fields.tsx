import type { Locator } from '@locative/core'
import type { AddressLocator } from '@locative/forms'
import {
  type ElementType,
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  useImperativeHandle,
} from 'react'
import type { AddressControlProps, AddressFormField } from './field.ts'
import { SuggestionList } from './suggestion-list.tsx'
import { type AddressForm, type AddressFormOptions, type AddressQuestion, useAddressForm } from './use-address-form.ts'

/** The application's own components. Each gets the props of the HTML element that it stands for. */
export interface AddressComponents {
  Input?: ElementType<AddressControlProps> | undefined
  /** Its children are `<option>` elements. */
  Select?: ElementType<AddressControlProps & { children: ReactNode }> | undefined
  Label?: ElementType<{ htmlFor: string; children: ReactNode }> | undefined
}

/** Props of `<AddressFields>`. */
export interface AddressFieldsProps<Given = Locator> extends AddressFormOptions<Given> {
  /** The legend of the fieldset. */
  label?: ReactNode
  className?: string | undefined
  components?: AddressComponents | undefined
}

/** What the `ref` of `<AddressFields>` holds. */
export interface AddressFieldsHandle extends Pick<AddressForm, 'validate'> {
  /** Focuses the first field with an error, or else the first field. */
  focus(): void
}

interface FieldProps {
  field: AddressFormField
  components: AddressComponents
  children: ReactNode
}

function Field({
  field,
  components: { Input = 'input', Select = 'select', Label = 'label' },
  children,
}: FieldProps): ReactElement {
  const { label, required, error, options, proposals, suggestions, props } = field
  return (
    <div className={`locative-field locative-${options ? 'select' : 'text'}`} data-field={field.field}>
      <Label {...field.labelProps}>
        {label}
        {required && (
          <span className="locative-required" aria-hidden="true">
            {' *'}
          </span>
        )}
      </Label>
      {options ? (
        <Select {...props}>
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      ) : (
        <Input {...props} />
      )}
      {proposals && (
        <datalist id={props.list}>
          {proposals.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
      {suggestions && <SuggestionList {...suggestions} />}
      {error && (
        <p className="locative-error" {...field.errorProps}>
          {error}
        </p>
      )}
      {children}
    </div>
  )
}

function Places({ label, names, choose }: AddressForm['places']): ReactElement {
  return (
    // biome-ignore lint/a11y/useSemanticElements: the same markup and styles as the element's
    <div className="locative-places" role="group" aria-label={label}>
      {label}
      {names.map((name) => (
        <button key={name} type="button" onClick={() => choose(name)}>
          {name}
        </button>
      ))}
    </div>
  )
}

function Question({ label, keepLabel, readings, answer }: AddressQuestion): ReactElement {
  return (
    // biome-ignore lint/a11y/useSemanticElements: the same markup and styles as the element's
    <div className="locative-question" role="group" aria-label={label} onMouseDown={(event) => event.preventDefault()}>
      <p role="alert">{label}</p>
      {readings.map((reading) => (
        <button key={reading.label} type="button" onClick={() => answer(reading)}>
          {reading.label}
        </button>
      ))}
      <button type="button" onClick={() => answer(null)}>
        {keepLabel}
      </button>
    </div>
  )
}

/**
 * The fields of an address, in its country's order and words. Put them in a `<form>` of your own, and import
 * `@locative/forms/style.css` or style them yourself.
 *
 * @example
 * ```tsx
 * import '@locative/forms/style.css'
 * import { AddressFields } from '@locative/react'
 *
 * export const Checkout = () => (
 *   <form method="post">
 *     <AddressFields name="ship" src="/api/address" defaultValue={{ country: 'us' }} />
 *     <button>Order</button>
 *   </form>
 * )
 * ```
 */
export const AddressFields: ForwardRefExoticComponent<
  AddressFieldsProps<AddressLocator> & RefAttributes<AddressFieldsHandle>
> = /* @__PURE__ */ forwardRef(function AddressFields({ label, className, components = {}, ...options }, ref) {
  const { fields, value, errors, places, question, validate } = useAddressForm(options)
  const { name = 'location' } = options
  const isDrawn = (key: string): boolean => fields.some(({ field }) => field === key)
  const elsewhere = Object.entries(errors).filter(([key]) => !isDrawn(key))

  useImperativeHandle(ref, () => ({
    validate,
    focus() {
      const first = fields.find(({ error }) => error) ?? fields[0]
      if (first) document.getElementById(first.props.id)?.focus()
    },
  }))

  return (
    <fieldset className={['locative-location', className].filter(Boolean).join(' ')} disabled={options.disabled}>
      {label && <legend>{label}</legend>}
      {elsewhere.map(([key, message]) => (
        <p key={key} className="locative-error">
          {message}
        </p>
      ))}
      {!isDrawn('country') && (
        <input type="hidden" name={name ? `${name}[country]` : 'country'} value={value.country} />
      )}
      {fields.map((field) => (
        <Field key={field.field} field={field} components={components}>
          {field.field === 'city' && places.names.length > 0 && <Places {...places} />}
          {field.field === question?.field && <Question {...question} />}
        </Field>
      ))}
    </fieldset>
  )
})
