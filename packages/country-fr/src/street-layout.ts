import { registerStreetLayout } from '@locative/core/extend'

/** The number of a hamlet or a street that has no houses in the register. */
const noNumber = '99999'

registerStreetLayout({
  name: 'Base Adresse Nationale',
  country: 'fr',
  url: 'https://adresse.data.gouv.fr/data/ban/adresses/latest/csv/',
  licence: 'Licence Ouverte 2.0',
  credit: 'Addresses from the Base Adresse Nationale (adresse.data.gouv.fr), Licence Ouverte 2.0.',
  headings: ['numero', 'rep', 'nom_voie', 'code_postal', 'nom_commune', 'lon', 'lat'],
  read(cell) {
    const [number, suffix, commune] = [cell('numero'), cell('rep'), cell('nom_commune')]
    return {
      // "12 bis", but "12B".
      number: number === noNumber ? '' : number + (suffix.length > 1 ? ` ${suffix}` : suffix.toUpperCase()),
      streets: [cell('nom_voie')],
      // An address in "Paris 4e Arrondissement" says Paris.
      towns: [commune.replace(/ \d+\w+ Arrondissement$/, ''), commune, cell('nom_ancienne_commune')],
      postalCode: cell('code_postal'),
      lat: cell('lat'),
      lon: cell('lon'),
    }
  },
})
