import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { importInstalledCountries } from '@locative/cli'
import { type Country, getCountry, listCountries } from '@locative/core'

const yes = (value: unknown): string => (value ? 'yes' : '')
const line = (cells: readonly unknown[]): string => `| ${cells.join(' | ')} |`

function table(countries: readonly Country[], more: Record<string, (country: Country) => string>): string {
  const headings = ['country', 'code', 'postal code', 'subdivisions', 'province from code', ...Object.keys(more)]
  const rows = countries.map((country) => {
    const { code, name, postalCode, provinces } = country
    const { examples = [], province } = postalCode || {}
    const ownCells = Object.values(more).map((cellOf) => cellOf(country))
    return [name, `\`${code}\``, examples[0] ?? '', provinces?.length || '', yes(province), ...ownCells]
  })
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n')
}

/** The page that shows what each country supports. It is the same with and without a data sync. */
export async function countriesPage(): Promise<string> {
  const { packages } = await importInstalledCountries([import.meta.dirname])
  const countries = listCountries().flatMap(({ code }) => getCountry(code) ?? [])
  const dedicated = table(
    countries.filter(({ baseline }) => !baseline),
    {
      'coverage from GeoNames': ({ geonames }) => (geonames ? (geonames.coverage ?? 'full') : ''),
      'data without a sync': ({ code }) =>
        yes(existsSync(join(packages.get(`@locative/country-${code}`) ?? '', 'data/fallback.ts'))),
    },
  )
  const baseline = table(
    countries.filter(({ baseline }) => baseline),
    { 'local order': ({ localFormat }) => yes(localFormat) },
  )
  return `# Countries

\`npm run docs:countries\` writes this page.

## Dedicated packages

Each is \`@locative/country-\` and its code, with postal data at \`/postal\` and towns at \`/towns\`. Published packages have
GeoNames' postal data. A checkout that has not run \`npm run data:sync\` has older data or only the main towns, as each
package's README says.

${dedicated}

## Baseline

Each is \`@locative/country-world/\` and its code. From Google's address metadata, CC BY 4.0.

${baseline}
`
}
