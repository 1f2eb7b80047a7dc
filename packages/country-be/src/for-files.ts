import type { CountryHooks } from '@locative/core'
import { mainPlaces } from './places.ts'

/** Towns that lead their code also where a postal file is read without town data. Of two with one code, the earlier leads. */
// biome-ignore format: a list of names
const largestPlaces = [
  'Antwerpen', 'Liège', 'Brugge', 'Namur', 'Sint-Truiden', 'Mechelen', 'La Louvière', 'Hasselt', 'Oostende',
  'Sint-Niklaas', 'Tournai', 'Seraing', 'Roeselare', 'Verviers', 'Mouscron', 'Arlon', 'Dendermonde',
  'Heist-op-den-Berg', 'Châtelet', 'Ninove', 'Knokke-Heist', 'Binche', 'Tienen', 'Evergem', 'Geraardsbergen',
  'Bilzen', 'Asse', 'Zaventem', 'Aarschot', 'Izegem', 'Temse', 'Lanaken', 'Zottegem', 'Andenne', 'Oupeye', 'Wetteren',
  'Merchtem', 'Willebroek', 'Saint-Nicolas', 'Westerlo', 'Diest', 'Manage', 'Fleurus', 'Merelbeke', 'Zedelgem',
  'Tubize', 'Gembloux', 'Oostkamp', 'Koksijde', 'Nijlen', 'Tervuren', 'Braine-le-Comte', 'Bornem', 'Colfontaine',
  'Herent', 'Sint-Gillis-Waas', 'Walcourt', 'Ranst', 'Haaltert', 'Visé', 'Stekene', 'Dour', 'Destelbergen', 'Herve',
  'Herzele', 'Puurs', 'Pont-à-Celles', 'Riemst', 'Durbuy', 'Bouillon', 'Rochefort', 'Chimay', 'Malmedy', 'Nieuwpoort',
]

/** What only the readers of files need. Those run on a server, so a page gets `for-files.browser.ts` instead. */
export const forFiles: CountryHooks = {
  mainPlaces: [...largestPlaces, ...mainPlaces],
  // admin1 is the region.
  geonames: { province: ({ admin2Code }) => admin2Code },
}
