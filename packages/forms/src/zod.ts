import type { NormalizedLocation } from '@locative/core'
import * as z from 'zod/v4'
import type { LocationRules } from './location/rules.ts'
import { checkInput } from './location/schema.ts'
import type { LocationInput } from './location/values.ts'

const text = z.string().nullish()
const textOrNumber = z.union([z.string(), z.number()]).nullish()

const input = z.object({
  country: text,
  name: text,
  organization: text,
  street: text,
  additional: text,
  district: text,
  city: text,
  province: text,
  postalCode: textOrNumber,
  sortingCode: text,
  lat: textOrNumber,
  lon: textOrNumber,
})

/**
 * A zod 4 schema that validates an address by its country's rules, and gives it normalized. Each issue is on its
 * field's path, with Locative's code and suggestion in `params`.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { zodLocation } from '@locative/forms/zod'
 *
 * const ship = zodLocation({ overrides: { name: 'required' } }) // z.object({ email: z.email(), ship })
 * const { error } = ship.safeParse({ country: 'us', street: '1 Main St', city: 'Boston', province: 'MA', postalCode: '02129' })
 * console.log(error?.issues[0]?.path) // [ 'name' ]
 * ```
 */
export function zodLocation(rules: LocationRules = {}): z.ZodType<NormalizedLocation, LocationInput> {
  return input.transform((given, context) => {
    const { location, issues } = checkInput(given, [], rules)
    for (const { field, message, ...params } of issues) {
      context.addIssue({ code: 'custom', path: [field], message, params, input: given[field] })
    }
    return location
  })
}
