import { provinceOf } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { citiesOf, type Fallback, zipcodesOf } from '@locative/postal-data'
import { townOfArea } from '../src/area-towns.ts'
import '../src/index.ts'
import { accentRestorer } from './accents.ts'

const restoreAccents = accentRestorer()

/** `zipcodes` has few capitals: "Saint-jean-Sur-richelieu". The largest town of a name comes last, and wins. */
const spellings = new Map(
  citiesOf(['CA'])
    .reverse()
    .map(({ name }) => [foldText(name), name]),
)

function townOf(area: string, description: string): string {
  const town = townOfArea(area, restoreAccents(description.replaceAll('- ', '-')))
  return spellings.get(foldText(town)) ?? town.charAt(0).toUpperCase() + town.slice(1)
}

/** `zipcodes` has the three-character areas as they were in 2018. */
const fallback: Fallback = async () => ({
  info: {
    source: 'zipcodes 8.0.0',
    licence: 'BSD',
    date: '2018-10-27',
    coverage: 'full',
    credit: 'Canadian postal areas from the zipcodes package (aggdata.com), BSD.',
  },
  places: zipcodesOf('Canada').map(({ zip, city, latitude, longitude }) => ({
    postalCode: zip,
    city: townOf(zip, city),
    province: provinceOf({ country: 'ca', postalCode: zip }),
    lat: latitude,
    lon: longitude,
  })),
})

export default fallback
