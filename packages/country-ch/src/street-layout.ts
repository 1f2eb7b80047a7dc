import { type RegisterAddress, registerStreetLayout } from '@locative/core/extend'

/** From the LV95 grid to WGS84, by swisstopo's approximate formulas, which are good to about three metres. */
function fromGrid(easting: string, northing: string): Pick<RegisterAddress, 'lat' | 'lon'> {
  if (!easting || !northing) return { lat: '', lon: '' }
  // In thousands of kilometres from Bern.
  const east = (Number(easting.replace(',', '.')) - 2_600_000) / 1e6
  const north = (Number(northing.replace(',', '.')) - 1_200_000) / 1e6
  if (Math.abs(east) > 0.3 || Math.abs(north) > 0.2) return { lat: Number.NaN, lon: Number.NaN }
  const lon = 2.6779094 + east * (4.728982 + 0.791484 * north + 0.1306 * north ** 2 - 0.0436 * east ** 2)
  const lat =
    16.9023892 + north * (3.238272 - 0.002528 * north - 0.014 * north ** 2) - east ** 2 * (0.270978 + 0.0447 * north)
  // The formulas count in 10,000 seconds of arc.
  return { lat: lat / 0.36, lon: lon / 0.36 }
}

const skipped = new Map([
  ['planned', 'planned'],
  ['outdated', 'retired'],
])

registerStreetLayout({
  name: 'Official directory of building addresses',
  country: 'ch',
  url: 'https://www.swisstopo.admin.ch/en/official-directory-of-building-addresses',
  licence: "swisstopo's terms of use for free geodata",
  credit: 'Addresses from the official directory of building addresses, © swisstopo.',
  headings: ['STN_LABEL', 'ADR_NUMBER', 'ZIP_LABEL', 'ADR_EASTING', 'ADR_NORTHING'],
  read(cell) {
    // "3011 Bern", and in older files "3011 00 Bern".
    const [, postalCode = '', town = ''] = /^(\d{4})?(?: ?\d\d\b)? ?(.*)/.exec(cell('ZIP_LABEL')) ?? []
    const street = cell('STN_LABEL')
    return {
      number: cell('ADR_NUMBER'),
      // Biel/Bienne has "Bahnhofstrasse / Rue de la Gare".
      streets: street.split(/ \/ |(?<=\p{L}{4})\/(?=\p{Lu}\p{L}{2})/u),
      towns: [town, cell('COM_NAME')],
      postalCode,
      province: cell('COM_CANTON'),
      ...fromGrid(cell('ADR_EASTING'), cell('ADR_NORTHING')),
      skip: skipped.get(cell('ADR_STATUS')),
    }
  },
})
