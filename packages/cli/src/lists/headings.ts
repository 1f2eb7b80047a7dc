import { foldText } from '@locative/core/extend'
import { columnsNamed } from '@locative/postal-store/import'

/** What a column of an address list can hold. */
export const kinds = [
  'address',
  'street',
  'houseNumber',
  'numberSuffix',
  'additional',
  'line3',
  'unit',
  'district',
  'locality',
  'postalCode',
  'city',
  'province',
  'country',
  'lat',
  'lon',
  'point',
] as const

export type Kind = (typeof kinds)[number]

/** A heading's meaning. */
export interface Heading {
  column: number
  kind: Kind
  /** The words that tell one address of a row from another, such as `billing`. */
  group: string
  /** Among headings of one kind, the lowest is the best. */
  rank: number
}

const address = '(?:address|addr|adres|adresse|anschrift|direccion|domicilio|indirizzo|endereco|morada)'
const street = '(?:street|straat|rue|voie|strasse|str|calle|via|rua|logradouro)'
const line = `(?:${address}|${street}|streetaddress|line)(?:line|regel|ligne|zeile|linea|riga)?`
const number = '(?:number|num|no|nr|nummer|numero|n)'
const code = '(?:zip|zipcode|postcode|postalcode|plz|cp|codepostal|cap|npa)'
const town = '(?:city|town|ort|plaats|woonplaats|gemeente|ville|commune|localite|localidad|poblacion|citta|comune)'
const and = '(?:and|und|en|et|y|e)?'

/** Headings in English, Dutch, French, German, Spanish, Italian and Portuguese, without spaces or accents. */
const patterns: readonly (readonly [Kind, RegExp])[] = Object.entries({
  address: `(?:full|formatted|complete|whole|oneline|volledig|volledige|vollstandige)?${address}(?:complete|completa|completo|full|postale)?`,
  street: `${street}(?:name|naam|${address})?|${line}1|(?:nom|nombre|libelle|nome)(?:de|dela|della)?${street}|${street}${and}(?:house|huis|haus)?${number}|${number}et${street}`,
  houseNumber: `(?:house|huis|haus|building|door|civic)${number}|(?:numero|n|nr)?civico|${number}(?:de|dela)?(?:rue|voie)|numeroexterior`,
  numberSuffix: `(?:huis${number})?toevoeging|huisletter|(?:haus${number}|${number})zusatz|(?:house)?numbersuffix|indicederepetition`,
  additional: `additional|${line}2|complement(?:d|de)?(?:${address})?|complemento|adresszusatz|adressenzusatz`,
  line3: `${line}3`,
  unit: `(?:apt|apartment|suite|flat|bus|boite|bte|piso|interno|appartement|wohnung)(?:suite|unit|apt|${number})?|unit${number}?`,
  district: 'district|neighbou?rhood|colonia|bairro|ortsteil',
  locality: `${code}${and}${town}|${town}(?:state|st|province)?${and}${code}|citystate`,
  point:
    'lat(?:itude)?(?:lon|lng|long|longitude)|coordinates|coords|coordonnees(?:gps)?|koordinaten|coordenadas|geolocation|geopoint|gps|wkt|geometry',
}).flatMap(([name, pattern]) =>
  kinds.filter((kind) => kind === name).map((kind) => [kind, new RegExp(`^(?:${pattern})$`)] as const),
)

const postalKinds = ['postalCode', 'city', 'province', 'country', 'lat', 'lon'] as const
/** These mean something else inside a longer heading: market cap, order place, CC e-mail. */
const onlyAlone = /^(x|y|cc|cap|place|lieu|land|long|region|postal|unit|bus|via|str|line|district|additional|gps)$/
/** Words that make a heading no part of the address. `locative` starts the columns that we add. */
const otherSubjects = /\b(e ?mail|mail ?adres\w*|ip|mac|web\w*|url|birth|origin|phone|id|type|locative)\b/
const prefix = new RegExp(`^${address}\\d?$`)
const fillers = new RegExp(`^(?:${address}|1|name|code|text|txt|of|de|d|du|la|van|di|the)$`)

export function wordsOf(heading: string): string[] {
  const boundaries = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|[^\p{L}\p{N}\p{M}]+/gu
  const withoutRemark = heading.slice(0, 200).replace(/\(.*\)/, '')
  return foldText(withoutRemark.replace(boundaries, ' ')).split(' ').filter(Boolean)
}

const gluedEnding = /^([a-z]{1,8}?)(city|state|zip|zipcode|postcode|street|address|addr|country)\b/

/** Each heading's words in their usual order, and with a prefix that several share set apart: MCITY, MZIP. */
function wordsOfAll(headings: readonly string[]): string[][] {
  const texts = headings.map((heading) => wordsOf(heading).join(' '))
  const prefixes = texts.map((text) => gluedEnding.exec(text)?.[1])
  return texts.map((text, at) => {
    const isShared = prefixes.filter((prefix) => prefix && prefix === prefixes[at]).length > 1
    const parted = isShared ? text.replace(gluedEnding, '$1 $2') : text
    return parted
      .replace(/\bfirst line (.*)/, '$1 1')
      .replace(/\bsecond line (.*)/, '$1 2')
      .split(' ')
  })
}

function kindOf(name: string): Kind | undefined {
  // "Street number" is the number alone, and "Straße Nr" both.
  if (/^street(number|num|no)$/.test(name)) return 'houseNumber'
  return (
    postalKinds.find((kind) => columnsNamed([name], kind).length > 0) ??
    patterns.find(([, pattern]) => pattern.test(name))?.[0]
  )
}

/** The longest run of words at a heading's end or start that has a meaning, and the words that are left. */
function meaningOf(words: readonly string[]): { kind: Kind; rest: string[] } | undefined {
  for (let length = Math.min(words.length, 5); length > 0; length--) {
    const splits = [
      { name: words.slice(-length).join(''), rest: words.slice(0, -length) },
      { name: words.slice(0, length).join(''), rest: words.slice(length) },
    ]
    for (const { name, rest } of splits) {
      const kind = rest.length > 0 && onlyAlone.test(name) ? undefined : kindOf(name)
      // In "address_city" and "Address 1 - Zip", the other word has the meaning.
      const isPrefix = rest.length > 0 && words[0] !== rest[0] && prefix.test(name) && meaningOf(rest)
      if (kind && !isPrefix) return { kind, rest }
    }
  }
  return undefined
}

/** The cells of a row that can be read as headings of an address. */
export function readHeadings(cells: readonly string[]): Heading[] {
  const ranked = postalKinds.flatMap((kind) => columnsNamed(cells, kind))
  return wordsOfAll(cells).flatMap((words, column) => {
    const cell = cells[column] ?? ''
    const exact = postalKinds.find((kind) => columnsNamed([cell], kind).length > 0)
    if (exact) return { column, kind: exact, group: '', rank: ranked.indexOf(column) }
    const meaning = words.length > 9 || otherSubjects.test(words.join(' ')) ? undefined : meaningOf(words)
    if (!meaning) return []
    const group = meaning.rest.filter((word) => !fillers.test(word)).join(' ')
    return { column, kind: meaning.kind, group, rank: cells.length + column }
  })
}
