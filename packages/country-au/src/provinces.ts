import type { Province } from '@locative/core'

/** The six states and three territories, by the abbreviations that Australia Post uses. */
export const provinces: readonly Province[] = [
  { code: 'ACT', name: 'Australian Capital Territory', aliases: ['A.C.T.'] },
  { code: 'JBT', name: 'Jervis Bay Territory' },
  { code: 'NSW', name: 'New South Wales', aliases: ['N.S.W.'] },
  { code: 'NT', name: 'Northern Territory', aliases: ['N.T.'] },
  { code: 'QLD', name: 'Queensland', aliases: ["Q'ld"] },
  { code: 'SA', name: 'South Australia', aliases: ['S.A.'] },
  { code: 'TAS', name: 'Tasmania' },
  { code: 'VIC', name: 'Victoria' },
  { code: 'WA', name: 'Western Australia', aliases: ['W.A.'] },
]
