/** Brussels, and the towns along the language border where streets have a name in both languages. */
const bilingual = /^(?:1[0-2]\d\d|154[07]|16[234]0|1780|19[57]0|3717|379\d|8587|8957|9600|7[78][0158]\d|788\d)$/

/** The languages of the streets at a postal code. */
export function languagesAt(postalCode: string): readonly string[] {
  if (bilingual.test(postalCode)) return ['nl', 'fr']
  if (postalCode.startsWith('47')) return ['de', 'fr']
  return /^(?:1[34]|[4-7])/.test(postalCode) ? ['fr'] : ['nl']
}
