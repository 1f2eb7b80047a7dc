import { type ProvinceRanges, provincesByRange } from '@locative/core/extend'

/** A CAP starts with two digits for its province. Provinces that were split off later have a third, or a block of codes. */
// biome-ignore format: a table
const main: ProvinceRanges = {
  RM: '00', VT: '01', RI: '02', FR: '03', LT: '04', TR: '05', PG: '06', SS: '07', NU: '08',
  SU: '09000-09039 09051-09066', CA: '09040-09050 09067-09069 09100-09169', OR: '0907-0909 0917', TO: '10', AO: '11',
  CN: '12', VC: '130-131', BI: '138-139', AT: '14', AL: '15', GE: '16', SV: '17', IM: '18', SP: '19', MI: '200-201',
  MB: '208-209', VA: '21', CO: '22', SO: '230-231', LC: '238-239', BG: '24', BS: '25', CR: '260-261', LO: '268-269',
  PV: '27', NO: '280-281', VB: '288-289', PC: '29', VE: '30', TV: '31', BL: '32', UD: '3300-3306 3310',
  PN: '3307-3309 3317', TS: '3400-3406 3410-3416', GO: '3407 3417', PD: '35', VI: '36', VR: '37', TN: '38', BZ: '39',
  BO: '40', MO: '41', RE: '42', PR: '43', FE: '44', RO: '45', MN: '46', FC: '470-475', RN: '478-479', RA: '48',
  FI: '50', PT: '51', AR: '52', SI: '53', MS: '54', LU: '55', PI: '56', LI: '57', GR: '58', PO: '59', AN: '60',
  PU: '61', MC: '62', AP: '630-631', FM: '638-639', TE: '64', PE: '65', CH: '66', AQ: '67', BA: '70', FG: '71',
  BR: '72', LE: '73', TA: '74', MT: '75', BT: '76', NA: '80', CE: '81', BN: '82', AV: '83', SA: '84', PZ: '85',
  CB: '8600-8604 8610', IS: '8607-8609 8617', CS: '87', CZ: '880-881', KR: '888-889', RC: '890-891', VV: '898-899',
  PA: '90', TP: '91', AG: '92', CL: '93', EN: '94', CT: '95', SR: '96', RG: '97', ME: '98',
}

/** Codes that serve two provinces, mostly in Sardinia, whose borders have moved more often than its codes. */
const acrossBorders: ProvinceRanges = {
  BG: '23806',
  CA: '08030 08033 08035 08043 09000-09039 09051-09066',
  CN: '18025',
  OR: '08010 08013 08019 08030 08034',
  SS: '08020',
  SU: '08030 08033 08035 08043 09040-09050',
  SV: '12071',
}

export const provincesOf: (code: string) => string[] = provincesByRange(main, acrossBorders)
