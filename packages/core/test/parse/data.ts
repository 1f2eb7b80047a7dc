import { createLocator } from '@locative/core'
import { createMemoryStore, createPostalDataset, createTownDataset, createTownIndex } from '@locative/postal-store'

// All of a country's codes and towns lie at one point.
const pointOf = (country) => ({ lat: country.charCodeAt(0) - 97, lon: country.charCodeAt(1) - 97 })
const about = (country) => ({ country, source: 'test', licence: 'CC0', date: '2024-01-01', coverage: 'full' })
const codes = (country, ...rows) =>
  createPostalDataset(
    about(country),
    rows.map(([postalCode, city]) => ({ postalCode, city, ...pointOf(country) })),
  )
const towns = (country, ...rows) =>
  createTownDataset(
    about(country),
    rows.map(([name, population, province]) => ({ name, population, province, ...pointOf(country) })),
  )

export const store = createMemoryStore([
  codes('au', ['2440', 'Kempsey'], ['2440', 'South Kempsey']),
  codes('be', ['8000', 'Brugge'], ['9000', 'Gent']),
  codes('ca', ['V7P', 'North Vancouver Southwest']),
  codes('ch', ['8032', 'Zürich']),
  codes('de', ['56068', 'Koblenz'], ['80331', 'München']),
  codes('fr', ['39700', 'Ranchot']),
  codes('it', ['57020', 'Bibbona']),
  codes('us', ['75755', 'Big Sandy'], ['94063', 'Redwood City']),
])
const index = createTownIndex([
  towns('be', ['Gent', 260_000]),
  towns('br', ['São Paulo', 12_000_000, 'SP'], ['Campinas', 1_000_000, 'SP']),
  towns('ca', ['Vancouver', 660_000, 'BC'], ['North Vancouver', 58_000, 'BC']),
  towns('ch', ['Zürich', 400_000]),
  towns('fr', ['Paris', 2_100_000]),
  towns('ge', ['Tbilisi', 1_000_000]),
  towns('in', ['Bengaluru', 8_000_000, 'KA']),
  towns('sg', ['Singapore', 5_000_000]),
  towns('tt', ['Arima', 35_000]),
  towns('us', ['Atlanta', 460_000, 'GA']),
])
export const locator = createLocator({ store, towns: index })
