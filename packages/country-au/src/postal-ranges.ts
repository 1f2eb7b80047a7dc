import { type ProvinceRanges, provincesByRange } from '@locative/core/extend'

/** Each state's postcodes. Those from 02, 09, 1, 8 and 9 are post boxes and large receivers. */
const main: ProvinceRanges = {
  ACT: '02 2600-2618 2900-2920',
  NSW: '1 20-25 2619-2899 2921-2999',
  NT: '08-09',
  QLD: '4 9',
  SA: '5',
  TAS: '7',
  VIC: '3 8',
  WA: '6',
}

/** Postcodes that also serve places across a border. */
const acrossBorders: ProvinceRanges = {
  ACT: '2540 2620',
  JBT: '2540',
  NSW: '2611 2618 3500 3585-3586 3644 3691 3707 4375 4377 4380 4383 4385',
  NT: '4825',
  QLD: '2406',
  SA: '0872',
  WA: '0872',
}

export const provincesOf: (code: string) => string[] = provincesByRange(main, acrossBorders)
