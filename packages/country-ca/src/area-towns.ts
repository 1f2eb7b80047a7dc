/**
 * The areas that postal data names after a neighbourhood, a building, a former town or a municipality whose
 * post town is another, or in English. The first match
 * counts. Boroughs that Canada Post takes as a city, such as Scarborough and Verdun, are left to their own names.
 */
const townsByArea: readonly (readonly [areas: RegExp, town: string])[] = [
  [/^A2[AB]/, 'Grand Falls-Windsor'],
  [/^(G1|G2[^EG]|G3[EGJK])/, 'Québec'],
  [/^H1[GH]/, 'Montréal-Nord'],
  [/^H3[PR]|^H4P/, 'Mont-Royal'],
  [/^H4X/, 'Montréal-Ouest'],
  [/^(H1[^JKPRS]|H2[^V]|H3[^XYZ]|H4[A-EJKZ]|H5)/, 'Montréal'],
  [/^H7/, 'Laval'],
  [/^H8R/, 'Lachine'],
  [/^H9S/, 'Dorval'],
  [/^(J8[P-Z]|J9[AHJ])/, 'Gatineau'],
  [/^K1A/, 'Ottawa'],
  [/^M7R/, 'Mississauga'],
  [/^P3[A-G]/, 'Sudbury'],
  [/^(V1M|V2[YZ]|V3A)/, 'Langley'],
  [/^(V8[N-Z]|V9[A-E])/, 'Victoria'],
]

const torontoBoroughs = /^(Scarborough|North York|East York|York|Etobicoke)\b/

/** Cities whose areas have a district's name after the city's: "Halifax Bedford Basin". */
const cityWithDistrict = /^(Halifax|Dartmouth|Saint John)(?= )/

/** What follows a town's name to say which part of it is meant. As a first word it is part of the name: North Bay. */
const partOfTown =
  / (?:(?:North|South)(?:east|west|ern)?|East|West|Central|Inner|Outer|Upper|Lower|Outskirts|Extremities|RCM)\b.*|,.*/i

/**
 * The town of a postal area, from the area's description in postal data. "Downtown Toronto (CN Tower)" gives Toronto. A
 * rural area is described as a region with one of its towns, "Mainland east shore (Lunenburg)", and gives that town.
 */
export function townOfArea(postalCode: string, description: string, municipality = ''): string {
  const [, name = '', inBrackets] = /^([^(]*)(?:\(([^)/]*))?/.exec(description) ?? []
  const area = postalCode.toUpperCase()
  if (area[1] === '0') return (inBrackets ?? name).trim()
  const town = townsByArea.find(([areas]) => areas.test(area))?.[1]
  if (town) return town
  if (area.startsWith('M')) return torontoBoroughs.exec(name)?.[0] ?? 'Toronto'
  return municipality || (cityWithDistrict.exec(name)?.[0] ?? name.replace(partOfTown, '').trim())
}
