import { createLocator, getCountry } from '@locative/core'
import { createTownIndex } from '@locative/postal-store'
import { createHttpStore } from '@locative/postal-store/http'

const towns = createTownIndex()
const locator = createLocator({ store: createHttpStore('postal'), towns })
let loading

/** Fetches the towns once. Without them a search still finds the places of the postal data. */
export function loadTowns() {
  loading ??= fetch('towns.json')
    .then(async (response) => towns.add(await response.json()))
    .catch(() => {
      loading = undefined
    })
  return loading
}

/** Where all stores are in one country, its name says nothing. */
function withoutCountry(place) {
  return { ...place, label: place.label.replace(`, ${getCountry(place.country)?.name}`, '') }
}

/** The locator, with a search that waits for the towns. */
export const places = {
  ...locator,
  async search(text, options) {
    await loadTowns()
    const found = await locator.search(text, options)
    return options.countries?.length === 1 ? found.map(withoutCountry) : found
  },
}
