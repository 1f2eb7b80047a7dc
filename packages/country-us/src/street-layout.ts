import { registerStreetLayout } from '@locative/core/extend'

/** "City of Dover" is Dover, and "Unincorporated" is no town. */
const townOf = (name: string): string =>
  name.replace(/^(?:unincorporated.*|not stated|unknown|(?:city|town|village|borough) of )/i, '')

registerStreetLayout({
  name: 'National Address Database',
  country: 'us',
  url: 'https://www.transportation.gov/gis/national-address-database',
  licence: 'Public domain',
  credit: 'Addresses from the National Address Database (US Department of Transportation).',
  headings: ['AddNo_Full', 'StNam_Full', 'Latitude', 'Longitude'],
  read: (cell) => ({
    number: cell('AddNo_Full') || cell('Add_Number'),
    streets: [cell('StNam_Full')],
    towns: [townOf(cell('Post_City')), townOf(cell('Inc_Muni'))],
    postalCode: cell('Zip_Code'),
    province: cell('State'),
    lat: cell('Latitude'),
    lon: cell('Longitude'),
    skip: /^retired/i.test(cell('Lifecycle')) ? 'retired' : undefined,
  }),
})
