import { provincesOf } from './postal-ranges.ts'

/** A city's CEPs by their first five digits. Postal data has it under the first, unless `listedUnder` says otherwise. */
type CityRange = readonly [first: number, last: number, city: string, listedUnder?: number]

/** The state capitals and other large cities. */
// biome-ignore format: a table
export const cityRanges: readonly CityRange[] = [
  [1000, 5999, 'São Paulo'], [6000, 6299, 'Osasco'], [7000, 7399, 'Guarulhos'], [8000, 8499, 'São Paulo', 1000],
  [9000, 9299, 'Santo André'], [9600, 9899, 'São Bernardo do Campo', 9700], [11000, 11249, 'Santos'],
  [12200, 12249, 'São José dos Campos'], [13000, 13139, 'Campinas'], [14000, 14114, 'Ribeirão Preto'],
  [18000, 18109, 'Sorocaba'], [20000, 23799, 'Rio de Janeiro'], [24000, 24399, 'Niterói'],
  [24400, 24799, 'São Gonçalo'], [25000, 25499, 'Duque de Caxias'], [29000, 29099, 'Vitória'],
  [30000, 31999, 'Belo Horizonte'], [32000, 32399, 'Contagem'], [36000, 36107, 'Juiz de Fora'],
  [38400, 38415, 'Uberlândia'], [40000, 42599, 'Salvador'], [44000, 44149, 'Feira de Santana'],
  [49000, 49099, 'Aracaju'], [50000, 52999, 'Recife'], [54000, 54499, 'Jaboatão dos Guararapes'],
  [57000, 57099, 'Maceió'], [58000, 58099, 'João Pessoa'], [59000, 59139, 'Natal'], [60000, 61599, 'Fortaleza'],
  [64000, 64099, 'Teresina'], [65000, 65099, 'São Luís'], [66000, 66999, 'Belém'], [68900, 68914, 'Macapá'],
  [69000, 69099, 'Manaus'], [69300, 69339, 'Boa Vista'], [69900, 69920, 'Rio Branco'], [70000, 72799, 'Brasília'],
  [73000, 73699, 'Brasília', 70000], [74000, 74899, 'Goiânia'], [76800, 76849, 'Porto Velho', 78900],
  [77000, 77299, 'Palmas'], [78000, 78109, 'Cuiabá'], [79000, 79129, 'Campo Grande'], [80000, 82999, 'Curitiba'],
  [86000, 86124, 'Londrina'], [88000, 88099, 'Florianópolis'], [89200, 89239, 'Joinville'],
  [90000, 91999, 'Porto Alegre'], [95000, 95124, 'Caxias do Sul'],
]

/** How far back a range may start that begins at a multiple of each step. Rounder numbers start larger towns. */
// biome-ignore format: a table
const reaches: readonly (readonly [step: number, reach: number])[] = [[1, 4], [5, 14], [10, 49], [50, 99], [100, 499]]

/** The general CEP of a municipality whose range starts with these five digits. */
export function generalCode(start: number): string {
  return `${String(start).padStart(5, '0')}-000`
}

function cityAt(start: number): CityRange | undefined {
  return cityRanges.find(([first, last]) => first <= start && start <= last)
}

/**
 * Each municipality has a range of CEPs, and postal data has only the first of them. So a street's CEP belongs to the
 * nearest code before it that the data has. These are the codes where that range may start, the nearest first.
 */
export function municipalityCodes(code: string): string[] {
  const [state] = /^\d{5}(-\d{3})?$/.test(code) ? provincesOf(code) : []
  if (!state) return []
  const own = Number(code.slice(0, 5))
  const city = cityAt(own)
  if (city) {
    const [first, , , listedUnder = first] = city
    return [...new Set([first, listedUnder])].map(generalCode)
  }

  const candidates: string[] = []
  for (let start = own; !cityAt(start); start--) {
    const back = own - start
    if (reaches.every(([, reach]) => back > reach)) break
    if (!reaches.some(([step, reach]) => start % step === 0 && back <= reach)) continue
    if (provincesOf(generalCode(start))[0] === state) candidates.push(generalCode(start))
  }
  return candidates
}
