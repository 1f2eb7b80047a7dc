import { formatLocation } from '../address/format.ts'
import { normalizeLocation } from '../address/normalize.ts'
import { renderLocation } from '../address/render.ts'
import { fieldOrder } from '../address/template.ts'
import { validateLocation } from '../address/validate.ts'
import type { Country } from '../country/country.ts'
import { provincesOfPostalCode } from '../country/provinces.ts'
import { listMapProviders } from '../links/choose.ts'
import { mapLinks } from '../links/map-links.ts'
import { parseLocation } from '../parse/parse.ts'
import { postalAreaCode } from '../postal/area-code.ts'
import { postalRules } from '../postal/code.ts'

/** Generators of faults, by the rule that they check. */
export type Checks = Record<string, () => Iterable<string>>

const nonsense = ['', '-', '???', '0', 'A', '<b>', '9'.repeat(40)]

export function addressChecks(country: Country): Checks {
  const { code, provinces = [] } = country
  const { pattern, partial, coarser, examples = [] } = postalRules(country)
  const sample = { country: code, street: '12 Sample Road', city: 'Sampleton', postalCode: examples[0] }
  const normalized = (postalCode: string): string | undefined =>
    normalizeLocation({ country: code, postalCode }).postalCode
  return {
    *'writes its required fields'() {
      const written = fieldOrder(country)
      for (const field of country.required ?? [])
        if (!written.includes(field)) yield `${field} is required, but is not in the format`
      if (!formatLocation(sample).includes(sample.street)) yield 'the format has no {street}'
    },
    *'escapes what it renders'() {
      if (String(renderLocation({ ...sample, street: '<img>', city: '<img>' })).includes('<img>'))
        yield 'render lets markup through; build it with html``'
    },
    *'has provinces with distinct codes and names'() {
      for (const [at, { code: province, name }] of provinces.entries()) {
        if (province !== province.toUpperCase() || !name)
          yield `province ${province} needs an upper-case code and a name`
        if (provinces.findIndex((other) => other.code === province) !== at) yield `province ${province} is listed twice`
        const found = normalizeLocation({ country: code, province: name }).province
        if (found !== province) yield `the name ${name} gives ${found}, not ${province}`
      }
    },
    *'has an anchored postal pattern, with examples'() {
      if (!pattern) return
      if (pattern.global || pattern.sticky) yield 'the pattern has a g or y flag'
      if (examples.length === 0) yield 'there are no example codes'
      for (const example of examples)
        if (pattern.test(`?${example}`) || pattern.test(`${example}?`))
          yield `the pattern is not anchored around ${example}`
    },
    *'accepts its examples, however they are typed'() {
      for (const postalCode of examples) {
        for (const { message } of validateLocation({ country: code, postalCode }, { required: [] }).issues)
          yield `${postalCode}: ${message}`
        for (const typed of [postalCode, ` ${postalCode.toLowerCase()} `, postalCode.replace(/[ -]/g, '')]) {
          if (normalized(typed) !== postalCode && !pattern?.test(normalized(typed) ?? ''))
            yield `"${typed}" gives ${normalized(typed)}, not ${postalCode}`
        }
        const area = postalAreaCode(code, postalCode)
        if (postalAreaCode(code, area) !== area) yield `the base ${area} is reduced again`
        for (const province of provincesOfPostalCode(country, postalCode)) {
          if (!provinces.some((known) => known.code === province))
            yield `${postalCode} lies in the unknown province ${province}`
        }
      }
    },
    *'falls back to real areas'() {
      for (const example of examples) {
        for (const wider of coarser?.(postalAreaCode(code, example)) ?? []) {
          const isCode = !pattern || pattern.test(wider) || partial?.test(wider)
          if (!isCode && !example.startsWith(wider))
            yield `${example} falls back to ${wider}, which is no postal code, nor the start of it`
        }
      }
    },
    *'takes nonsense without throwing'() {
      for (const text of nonsense) {
        try {
          validateLocation({ country: code, postalCode: text, province: text })
          provincesOfPostalCode(country, postalAreaCode(code, text))
          coarser?.(postalAreaCode(code, text))
          parseLocation(text, { country: code })
        } catch (error) {
          yield `"${text}" throws ${error}`
        }
      }
    },
    *'links to maps'() {
      const providers = listMapProviders(code).map(({ id }) => id)
      for (const id of country.defaultMapProviders ?? [])
        if (!providers.includes(id)) yield `the default map provider ${id} does not exist`
      for (const { provider, url } of mapLinks({ ...sample, street: '1 "A" B' }, { providers })) {
        if (!/^https:\/\/[^\s"]+$/.test(url)) yield `${provider} gives no encoded https URL`
      }
    },
  }
}
