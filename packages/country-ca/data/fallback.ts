import { provinceOf } from '@locative/core'
import { type Fallback, zipcodesOf } from '@locative/postal-data'
import '../src/index.ts'
import { accentRestorer } from './accents.ts'

const restoreAccents = accentRestorer()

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
    city: restoreAccents(city.replace(/ \(.*/, '').replaceAll('- ', '-')),
    province: provinceOf({ country: 'ca', postalCode: zip }),
    lat: latitude,
    lon: longitude,
  })),
})

export default fallback
