/**
 * Municipalities that lead a code which they share with villages. Population settles all other codes. It cannot settle
 * these where a postal file is read without towns, or where GeoNames counts only the villages' people.
 */
// biome-ignore format: a list of names
export const mainPlaces: readonly string[] = [
  'La Louvière', 'Sint-Truiden', 'Beveren-Waas', 'Heist-op-den-Berg', 'Ninove', 'Châtelet', 'Knokke-Heist', 'Binche',
  'Tienen', 'Evergem', 'Geraardsbergen', 'Asse', 'Zaventem', 'Heusden-Zolder', 'Houthalen-Helchteren', 'Flémalle',
  'Londerzeel', 'Bonheiden', 'Haacht', 'Lasne', 'Libramont-Chevigny',
]

/** Towns that the languages name differently. The first name is the one that Locative writes. */
export const placeAliases: readonly (readonly string[])[] = [
  ['Bruxelles', 'Brussel', 'Brussels', 'Brüssel'],
  ['Antwerpen', 'Anvers', 'Antwerp'],
  ['Gent', 'Gand', 'Ghent'],
  ['Liège', 'Luik', 'Lüttich'],
  ['Brugge', 'Bruges'],
  ['Namur', 'Namen'],
  ['Leuven', 'Louvain'],
  ['Mons', 'Bergen'],
  ['Mechelen', 'Malines'],
  ['Kortrijk', 'Courtrai'],
  ['Oostende', 'Ostende', 'Ostend'],
  ['Tournai', 'Doornik'],
  ['Ieper', 'Ypres'],
  ['Mouscron', 'Moeskroen'],
  ['Arlon', 'Aarlen'],
  ['Ixelles', 'Elsene'],
  ['Schaerbeek', 'Schaarbeek'],
  ['Uccle', 'Ukkel'],
  ['Forest', 'Vorst'],
]
