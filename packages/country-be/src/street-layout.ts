import { registerStreetLayout } from '@locative/core/extend'

/** The languages of a region's names, the usual one first. In Wallonia, codes from 4700 to 4799 are German-speaking. */
function languagesOf(region: string, postalCode: string): readonly string[] {
  if (region === 'BE-VLG') return ['nl', 'fr', 'de']
  return postalCode.startsWith('47') ? ['de', 'fr', 'nl'] : ['fr', 'nl', 'de']
}

registerStreetLayout({
  name: 'BeST Address',
  country: 'be',
  url: 'https://opendata.bosa.be/',
  licence: 'CC BY 4.0',
  credit: 'Addresses from BeST Address (FPS BOSA, with the registers of Flanders, Wallonia and Brussels), CC BY 4.0.',
  headings: ['EPSG:4326_lat', 'EPSG:4326_lon', 'house_number', 'postcode'],
  read(cell) {
    const postalCode = cell('postcode')
    const languages = languagesOf(cell('region_code'), postalCode)
    const status = cell('status').toLowerCase()
    return {
      number: cell('house_number'),
      streets: languages.map((language) => cell(`streetname_${language}`)),
      towns: [
        ...languages.map((language) => cell(`municipality_name_${language}`)),
        // The villages of a code, with slashes between them.
        ...languages.flatMap((language) => cell(`postname_${language}`).split('/')),
      ],
      postalCode,
      lat: cell('EPSG:4326_lat'),
      lon: cell('EPSG:4326_lon'),
      skip: status === 'retired' || status === 'rejected' ? status : undefined,
    }
  },
})
