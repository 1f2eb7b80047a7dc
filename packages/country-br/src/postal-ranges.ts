import { type ProvinceRanges, provincesByRange } from '@locative/core/extend'

/** How each state's CEPs start. Rondônia moved from 789 to 768 and 769, and postal data still has its old codes. */
// biome-ignore format: a table
const main: ProvinceRanges = {
  SP: '01-19', RJ: '20-28', ES: '29', MG: '3', BA: '40-48', SE: '49', PE: '50-56', AL: '57', PB: '58', RN: '59',
  CE: '60-63', PI: '64', MA: '65', PA: '660-688', AP: '689', AM: '690-692 694-698', RR: '693', AC: '699',
  DF: '700-727 730-736', GO: '728-729 737-767', RO: '768-769 789', TO: '77', MT: '780-788', MS: '79', PR: '80-87',
  SC: '88-89', RS: '9',
}

export const provincesOf: (code: string) => string[] = provincesByRange(main)
