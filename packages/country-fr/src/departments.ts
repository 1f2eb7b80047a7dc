/** Codes that also serve communes in a neighbouring department. */
// biome-ignore format: a table
const neighbours: Readonly<Record<string, string>> = {
  '01200': '74', '01410': '39', '01590': '39', '02160': '51', '05110': '04', '05130': '04', '05160': '04',
  '05700': '26', '06260': '04', '13780': '83', '21340': '71', '30130': '84', '33220': '24', '37160': '86',
  '42620': '03', '43450': '15', '48250': '07', '49440': '44', '52100': '51', '61420': '53', '62147': '59',
  '62760': '80', '73670': '38', '94390': '91',
}

/** A code starts with its department's number: three digits overseas, and 20 for both halves of Corsica. */
export function departmentsOf(code: string): string[] | null {
  // Guadeloupe and La Réunion have business codes outside their own numbers.
  if (/^970\d\d$/.test(code)) return ['971']
  if (/^97[78]\d\d$/.test(code)) return ['974']
  // Monaco and the overseas collectivities have French codes, and no department.
  if (!/^(0[1-9]|[1-8]\d|9[0-5])\d{3}$|^97[1-46]\d\d$/.test(code)) return null
  // Haute-Corse has 202, and Bastia's 204 and 206. Ajaccio's business codes lie between them.
  const corsica = /^20[246]/.test(code) ? '2B' : '2A'
  const own = code.startsWith('20') ? corsica : code.slice(0, code.startsWith('97') ? 3 : 2)
  const neighbour = neighbours[code]
  return neighbour ? [own, neighbour] : [own]
}
