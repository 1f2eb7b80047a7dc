import type { GeoNamesRow } from '@locative/core'
import { foldText } from '@locative/core/extend'

const articleLast = /^(.+), (El|La|Lo|Los|Las|Els|Les|L'|Es|Sa|Ses|S'|Era|A|O|As|Os)$/i
const particles = / (De La|De Las|De Los|De Les|Del?|Dels|D[ao]s?|En|Y|I)(?= )| D(?=')/g

/** GeoNames cuts a name off at this length. */
const longestName = 40

function inReadingOrder(name: string): string {
  const [, rest, article] = articleLast.exec(name) ?? []
  if (!rest || !article) return name
  return article.endsWith("'") ? article + rest : `${article} ${rest}`
}

/** The names of a place in each of its languages, without the parish or estate that GeoNames adds in brackets. */
function namesIn(text: string): string[] {
  const names = text.replace(/ ?\([^)]*(\)|$)/g, '').split('/')
  return names.map((name) => inReadingOrder(name.trim())).filter(Boolean)
}

/** A place as an address has it: `Hospitalet De Llobregat, L'` is L'Hospitalet de Llobregat. */
export function placeName({ place, admin2Name, admin3Name }: GeoNamesRow): string {
  // Only the columns of the municipality and the province have accents.
  const spellings = [...namesIn(admin3Name), admin2Name]
  const isCut = place.length >= longestName
  const names = namesIn(place).map((name) => {
    const key = foldText(name)
    const spelled = spellings.find((other) => (isCut ? foldText(other).startsWith(key) : foldText(other) === key))
    const text = spelled ?? name.replace(particles, (word) => word.toLowerCase())
    return text.charAt(0).toUpperCase() + text.slice(1)
  })
  return names.join('/') || place
}

/** Towns that the languages name differently. */
export const placeAliases: readonly (readonly string[])[] = [
  ['A Coruña', 'La Coruña', 'Coruña'],
  ['Donostia-San Sebastián', 'San Sebastián', 'Donostia'],
  ['Vitoria-Gasteiz', 'Vitoria', 'Gasteiz', 'Gasteiz / Vitoria'],
  ['Palma', 'Palma de Mallorca'],
  ['Bilbao', 'Bilbo'],
  ['Girona', 'Gerona'],
  ['Lleida', 'Lérida'],
  ['Ourense', 'Orense'],
  ['Gijón', 'Xixón'],
  ['Sevilla', 'Seville'],
  ['Eivissa', 'Ibiza'],
  ['Maó', 'Mahón', 'Maó-Mahón'],
]
