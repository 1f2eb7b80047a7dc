/**
 * By province, the starts of its postal codes and ranges of them, with spaces between: `{ NT: '08-09', SA: '5' }`.
 * Codes are written without their own spaces and hyphens.
 */
export type ProvinceRanges = Readonly<Record<string, string>>

interface Range {
  readonly province: string
  readonly first: string
  readonly last: string
}

function readRanges(table: ProvinceRanges): Range[] {
  return Object.entries(table).flatMap(([province, text]) =>
    (text.match(/\S+/g) ?? []).map((range) => {
      const [first = '', last = first] = range.split('-')
      return { province, first, last }
    }),
  )
}

function contains({ first, last }: Range, code: string): boolean {
  return code.length >= first.length && code >= first && code.slice(0, last.length) <= last
}

/**
 * Makes a `postalCode.province` hook from a table. `acrossBorders` lists the codes that also reach into a province
 * other than their main one.
 *
 * @example
 * ```ts
 * import { provincesByRange } from '@locative/core/extend'
 *
 * const provincesOf = provincesByRange({ NSW: '1-2', VIC: '3 8' }, { NSW: '3644' })
 * console.log(provincesOf('3644')) // [ 'VIC', 'NSW' ]
 * ```
 */
export function provincesByRange(main: ProvinceRanges, acrossBorders: ProvinceRanges = {}): (code: string) => string[] {
  const ranges = [...readRanges(main), ...readRanges(acrossBorders)]
  return (code) => {
    const compact = code.replace(/[ -]/g, '')
    return [...new Set(ranges.filter((range) => contains(range, compact)).map(({ province }) => province))]
  }
}
