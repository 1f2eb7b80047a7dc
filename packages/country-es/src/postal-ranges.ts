import { type ProvinceRanges, provincesByRange } from '@locative/core/extend'

/** A code starts with its province's number. */
// biome-ignore format: a table
const main: ProvinceRanges = {
  VI: '01', AB: '02', A: '03', AL: '04', AV: '05', BA: '06', PM: '07', B: '08', BU: '09', CC: '10', CA: '11', CS: '12',
  CR: '13', CO: '14', C: '15', CU: '16', GI: '17', GR: '18', GU: '19', SS: '20', H: '21', HU: '22', J: '23', LE: '24',
  L: '25', LO: '26', LU: '27', M: '28', MA: '29', MU: '30', NA: '31', OR: '32', O: '33', P: '34', GC: '35', PO: '36',
  SA: '37', TF: '38', S: '39', SG: '40', SE: '41', SO: '42', T: '43', TE: '44', TO: '45', V: '46', VA: '47', BI: '48',
  ZA: '49', Z: '50', CE: '51', ML: '52',
}

/** Villages that get their post by way of a neighbouring province. */
const acrossBorders: ProvinceRanges = {
  B: '43421',
  BA: '13110',
  BU: '01118 01211 01427 26212 34260 34492 39232',
  CR: '14449',
  GU: '28189-28190',
  L: '08281 22583-22584',
  MU: '03657',
  NA: '50686',
  P: '39250 39419',
  S: '33554',
  SO: '26127',
  TO: '28310',
  Z: '22806 22808 42269 44591',
}

export const provincesOf: (code: string) => string[] = provincesByRange(main, acrossBorders)
