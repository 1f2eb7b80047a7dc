/** GeoNames lists each post office of a town: `Genève 15 Aéroport`. A canton after a name is part of it: `Berg SG`. */
export function townName(place: string): string {
  return place.replace(/ \d.*/, '')
}

/** Towns that the languages name differently, by the name that the post uses first. */
export const placeAliases: readonly (readonly string[])[] = [
  ['Zürich', 'Zurigo'],
  ['Genève', 'Geneva', 'Genf', 'Ginevra'],
  ['Basel', 'Bâle', 'Basilea'],
  ['Bern', 'Berne', 'Berna'],
  ['Lausanne', 'Losanna'],
  ['Luzern', 'Lucerne', 'Lucerna'],
  ['St. Gallen', 'Sankt Gallen', 'Saint-Gall', 'San Gallo'],
  ['Biel/Bienne', 'Biel', 'Bienne', 'Biel-Bienne'],
  ['Fribourg', 'Freiburg', 'Friburgo'],
  ['Neuchâtel', 'Neuenburg'],
  ['Chur', 'Coire', 'Coira', 'Cuira'],
  ['Sion', 'Sitten'],
  ['Sierre', 'Siders'],
  ['Solothurn', 'Soleure'],
  ['Schaffhausen', 'Schaffhouse'],
  ['Thun', 'Thoune'],
  ['Zug', 'Zoug'],
  ['Murten', 'Morat'],
  ['Delémont', 'Delsberg'],
]
