import '@locative/country-be'
import '@locative/country-gb'
import '@locative/country-us'
import { createLocator } from '@locative/core'
import { createMemoryStore, createPostalDataset, createTownDataset, createTownIndex } from '@locative/postal-store'

const oregon = { city: 'Portland', province: 'OR', lat: 45.52, lon: -122.68 }
const maine = { city: 'Portland', province: 'ME', lat: 43.66, lon: -70.26 }
const redwood = { city: 'Redwood City', province: 'CA', lat: 37.49, lon: -122.24 }
const town = ({ city, ...place }, population) => ({ name: city, ...place, population, timeZone: 'UTC' })

/** A few places, with more codes in Portland, Maine than a list of suggestions holds. */
export const sources = {
  store: createMemoryStore([
    createPostalDataset({ country: 'us' }, [
      ...Array.from({ length: 9 }, (_, at) => ({ postalCode: `0410${at + 1}`, ...maine })),
      { postalCode: '97201', ...oregon },
      { postalCode: '97202', ...oregon },
      { postalCode: '94063', ...redwood },
      { postalCode: '73069', city: 'Norman', province: 'OK', lat: 35.22, lon: -97.44 },
    ]),
    createPostalDataset({ country: 'be' }, [
      { postalCode: '4000', city: 'Liège', lat: 50.63, lon: 5.57 },
      { postalCode: '4000', city: 'Glain', lat: 50.65, lon: 5.54 },
      { postalCode: '2010', city: 'Antwerpen', lat: 51.22, lon: 4.4 },
    ]),
    createPostalDataset({ country: 'gb' }, [
      { postalCode: 'OX1', city: 'Oxford', province: 'ENG', lat: 51.75, lon: -1.26 },
    ]),
  ]),
  towns: createTownIndex([
    createTownDataset({ country: 'us' }, [town(oregon, 630_000), town(maine, 67_000), town(redwood, 85_000)]),
    createTownDataset({ country: 'be' }, [town({ city: 'Liège', province: 'WLG', lat: 50.63, lon: 5.57 }, 195_000)]),
  ]),
}

export const locator = createLocator(sources)
