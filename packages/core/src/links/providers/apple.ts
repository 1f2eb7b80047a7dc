import { type MapProvider, withQuery } from '../provider.ts'

const url = 'https://maps.apple.com/'

// Apple's map links, which every version of iOS and macOS opens. `ll` drops a pin only together with a label in `q`.
export const apple: MapProvider = {
  id: 'apple',
  name: 'Apple Maps',
  url,
  termsUrl: 'https://www.apple.com/legal/internet-services/maps/terms-en.html',
  map: ({ point, query }) => withQuery(url, point ? { ll: query, q: query } : { address: query }),
  directions: (from, to) => withQuery(url, { saddr: from?.query, daddr: to?.query }),
}
