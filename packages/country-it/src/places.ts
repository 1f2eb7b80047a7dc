const particles =
  /(?<= )(?:(?:A|Al|Alla|Con|D[aei]|De[il]|Degli|Dell[aeo]|E|Ed|In|Ne[il]|Nell[ae]|Su[il]?|Sull[aeo])(?= )|(?:All|D|Dell|Nell|Sull)(?='))/g

/** GeoNames gives every word a capital, and writes a final accent as an apostrophe: `Cantu'`, `Marano Di Napoli`. */
export function placeName(place: string): string {
  if (place === 'Laspezia') return 'La Spezia'
  return (
    place
      // In Ca' and de' the apostrophe stands for letters that were dropped.
      .replace(/(?<=\p{L}{2}[aeiou])'(?!\p{L})/gu, '\u0300')
      .normalize()
      .replace(particles, (word) => word.toLowerCase())
  )
}

/** A city's general codes, for one of its zones that postal data lacks. Ravenna's 48121 was part of 48100. */
export function cityCodes(code: string): string[] {
  if (/^4752[12]$/.test(code)) return ['47023'] // Cesena
  if (/^2892[1-5]$/.test(code)) return ['28922'] // Verbania
  const province = /^(\d\d)1[2-6]\d$/.exec(code)?.[1]
  return province ? [`${province}100`, `${province}121`] : []
}

/** Towns that the languages name differently. */
export const placeAliases: readonly (readonly string[])[] = [
  ['Roma', 'Rome', 'Rom'],
  ['Milano', 'Milan', 'Mailand'],
  ['Napoli', 'Naples', 'Neapel'],
  ['Torino', 'Turin'],
  ['Firenze', 'Florence', 'Florenz'],
  ['Venezia', 'Venice', 'Venise', 'Venedig'],
  ['Genova', 'Genoa', 'Gênes', 'Genua'],
  ['Bolzano', 'Bozen'],
  ['Aosta', 'Aoste'],
  ['Reggio Emilia', "Reggio nell'Emilia"],
  ['Reggio Calabria', 'Reggio di Calabria'],
]
