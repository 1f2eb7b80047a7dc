import type { NormalizedLocation, ValidationIssue } from '@locative/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { pathOf } from '../model/data.ts'
import { checkValues, noteEmptiedPoint, readValues } from './parse.ts'
import type { LocationRules } from './rules.ts'
import { type AnyLocation, locationKeys, toFormValues } from './values.ts'

/** A location under a name such as `ship`, `order.ship` or `order[ship]`. */
type Under<Name extends string> = string extends Name
  ? unknown
  : Name extends `${infer Outer}[${infer Inner}]${infer Rest}`
    ? Under<`${Outer}.${Inner}${Rest}`>
    : Name extends `${infer Outer}.${infer Inner}`
      ? { [Key in Outer]?: Under<Inner> }
      : { [Key in Name]?: AnyLocation }

function member(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined
}

/** Checks a location in either spelling, at a path in some input. Unlike a form, it takes coordinates by default. */
export function checkInput(
  input: unknown,
  path: readonly string[],
  rules: LocationRules,
): { location: NormalizedLocation; issues: ValidationIssue[] } {
  const withPoint = { ...rules, fields: rules.fields ?? locationKeys }
  const values = readValues(typeof input === 'object' && input !== null ? input : {}, path.join('.'), withPoint)
  const postalCode = member(path.reduce(member, input), 'postalCode')
  // A number has lost its leading zeros.
  if (values.postalCode && typeof postalCode === 'number') {
    Object.assign(values, toFormValues({ country: values.country ?? '', postalCode }))
  }
  const { location, issues } = checkValues(values, withPoint)
  return { location: noteEmptiedPoint(location, rules), issues }
}

/**
 * A Standard Schema from a location in either spelling to a normalized one. With `name`, it reads the location under
 * that name, and reports issues there. To nest an address in a zod object, use `@locative/forms/zod`.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { locationSchema } from '@locative/forms'
 *
 * const schema = locationSchema({ name: 'ship', required: ['postalCode'] })
 * const { issues } = await schema['~standard'].validate({ ship: { country: 'us', postalCode: 'banana' } })
 * console.log(issues?.[0]?.path) // [ 'ship', 'postalCode' ]
 * ```
 */
export function locationSchema<const Name extends string>(
  options: LocationRules & { name: Name },
): StandardSchemaV1<AnyLocation & Under<Name>, NormalizedLocation>
/** A Standard Schema from a location in either spelling to a normalized one. */
export function locationSchema(
  options?: LocationRules & { name?: string | undefined },
): StandardSchemaV1<AnyLocation, NormalizedLocation>
export function locationSchema(
  options: LocationRules & { name?: string | undefined } = {},
): StandardSchemaV1<AnyLocation, NormalizedLocation> {
  const path = pathOf(options.name).split('.').filter(Boolean)
  return {
    '~standard': {
      version: 1,
      vendor: 'locative',
      validate(input) {
        const { location, issues } = checkInput(input, path, options)
        if (issues.length === 0) return { value: location }
        return { issues: issues.map(({ field, message }) => ({ message, path: [...path, field] })) }
      },
    },
  }
}
