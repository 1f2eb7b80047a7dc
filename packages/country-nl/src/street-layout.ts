import { registerStreetLayout } from '@locative/core/extend'

registerStreetLayout({
  name: 'BAG',
  country: 'nl',
  url: 'https://geotoko.nl/',
  licence: 'Public Domain Mark 1.0',
  credit: 'Addresses from the Basisregistratie Adressen en Gebouwen (Kadaster), by way of NLExtract.',
  headings: ['openbareruimte', 'huisnummer', 'postcode', 'woonplaats', 'lon', 'lat'],
  read(cell) {
    const addition = cell('huisnummertoevoeging')
    return {
      number: cell('huisnummer') + cell('huisletter') + (addition && `-${addition}`),
      streets: [cell('openbareruimte')],
      towns: [cell('woonplaats'), cell('gemeente')],
      postalCode: cell('postcode'),
      province: cell('provincie'),
      lat: cell('lat'),
      lon: cell('lon'),
    }
  },
})
