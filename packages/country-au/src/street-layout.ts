import { registerStreetLayout } from '@locative/core/extend'

registerStreetLayout({
  name: 'G-NAF Core',
  country: 'au',
  url: 'https://geoscape.com.au/data/g-naf-core/',
  licence: 'Open G-NAF Core End User Licence Agreement',
  credit:
    'Incorporates G-NAF Core © Geoscape Australia, Copyright and Disclaimer Notice (geoscape.com.au/data-copyright-disclaimer). Licensed by Geoscape Australia under the Open G-NAF Core End User Licence Agreement.',
  headings: ['NUMBER_FIRST', 'STREET_NAME', 'STREET_TYPE', 'LOCALITY_NAME', 'POSTCODE'],
  read(cell) {
    const [first, last] = [cell('NUMBER_FIRST'), cell('NUMBER_LAST')]
    return {
      number: first && last ? `${first}-${last}` : first,
      streets: [`${cell('STREET_NAME')} ${cell('STREET_TYPE')} ${cell('STREET_SUFFIX')}`],
      towns: [cell('LOCALITY_NAME')],
      postalCode: cell('POSTCODE'),
      province: cell('STATE'),
      lat: cell('LATITUDE'),
      lon: cell('LONGITUDE'),
      skip: cell('DATE_RETIRED') ? 'retired' : undefined,
    }
  },
})
