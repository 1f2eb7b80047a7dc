/**
 * Towns that lead a code which they share with villages, also where a postal file is read without town data. Of two with
 * one code, the earlier leads. Every bundle carries this list, so the smaller towns are left to their population.
 */
// biome-ignore format: a list of names
export const mainPlaces: readonly string[] = [
  'Antwerpen', 'Liège', 'Brugge', 'Namur', 'Sint-Truiden', 'Mechelen', 'La Louvière', 'Hasselt', 'Oostende',
  'Sint-Niklaas', 'Tournai', 'Seraing', 'Roeselare', 'Verviers', 'Mouscron', 'Arlon', 'Dendermonde',
  'Heist-op-den-Berg', 'Châtelet', 'Ninove', 'Knokke-Heist', 'Binche', 'Tienen', 'Evergem', 'Geraardsbergen', 'Bilzen',
  'Asse', 'Zaventem', 'Aarschot', 'Izegem', 'Temse', 'Flémalle', 'Lanaken', 'Zottegem', 'Andenne', 'Oupeye', 'Wetteren',
  'Merchtem', 'Willebroek', 'Saint-Nicolas', 'Westerlo', 'Diest', 'Manage', 'Fleurus', 'Merelbeke', 'Zedelgem',
  'Tubize', 'Gembloux', 'Oostkamp', 'Koksijde', 'Nijlen', 'Tervuren', 'Braine-le-Comte', 'Bornem', 'Colfontaine',
  'Herent', 'Morlanwelz', 'Sint-Gillis-Waas', 'Walcourt', 'Ranst', 'Londerzeel', 'Haaltert', 'Visé', 'Stekene', 'Dour',
  'Destelbergen', 'Herve', 'Herzele', 'Puurs', 'Pont-à-Celles', 'Riemst', 'Bonheiden', 'Lasne', 'Haacht',
  'Beveren-Waas', 'Libramont-Chevigny', 'Durbuy', 'Bouillon', 'Rochefort', 'Chimay', 'Malmedy', 'Nieuwpoort',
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
