/** Towns that lead their code, although the town data gives one of their villages more people. */
// biome-ignore format: a list of names
export const mainPlaces: readonly string[] = [
  'Flémalle', 'Morlanwelz', 'Londerzeel', 'Bonheiden', 'Lasne', 'Haacht', 'Beveren-Waas', 'Libramont-Chevigny',
  'Houthalen-Helchteren', 'Heusden-Zolder',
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
