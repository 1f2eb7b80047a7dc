import type { Province } from '@locative/core'

/** The 26 cantons, with their ISO 3166-2 codes and their names in the four national languages. */
const cantons: readonly Province[] = [
  { code: 'AG', name: 'Aargau', names: { fr: 'Argovie', it: 'Argovia', rm: 'Argovia' } },
  {
    code: 'AI',
    name: 'Appenzell Innerrhoden',
    names: { fr: 'Appenzell Rhodes-Intérieures', it: 'Appenzello Interno', rm: 'Appenzell Dadens' },
  },
  {
    code: 'AR',
    name: 'Appenzell Ausserrhoden',
    names: { fr: 'Appenzell Rhodes-Extérieures', it: 'Appenzello Esterno', rm: 'Appenzell Dadora' },
  },
  { code: 'BE', name: 'Bern', names: { fr: 'Berne', it: 'Berna', rm: 'Berna' } },
  {
    code: 'BL',
    name: 'Basel-Landschaft',
    names: { fr: 'Bâle-Campagne', it: 'Basilea Campagna', rm: 'Basilea-Champagna' },
    aliases: ['Baselland', 'Basel-Land', 'Basel-Country'],
  },
  {
    code: 'BS',
    name: 'Basel-Stadt',
    names: { fr: 'Bâle-Ville', it: 'Basilea Città', rm: 'Basilea-Citad' },
    aliases: ['Basel-City'],
  },
  { code: 'FR', name: 'Fribourg', names: { de: 'Freiburg', it: 'Friburgo', rm: 'Friburg' } },
  { code: 'GE', name: 'Geneva', names: { de: 'Genf', fr: 'Genève', it: 'Ginevra', rm: 'Genevra' } },
  { code: 'GL', name: 'Glarus', names: { fr: 'Glaris', it: 'Glarona', rm: 'Glaruna' } },
  {
    code: 'GR',
    name: 'Grisons',
    names: { de: 'Graubünden', it: 'Grigioni', rm: 'Grischun' },
    aliases: ['Graubuenden'],
  },
  { code: 'JU', name: 'Jura', names: { it: 'Giura', rm: 'Giura' } },
  { code: 'LU', name: 'Lucerne', names: { de: 'Luzern', it: 'Lucerna', rm: 'Lucerna' } },
  { code: 'NE', name: 'Neuchâtel', names: { de: 'Neuenburg' } },
  { code: 'NW', name: 'Nidwalden', names: { fr: 'Nidwald', it: 'Nidvaldo', rm: 'Sutsilvania' } },
  { code: 'OW', name: 'Obwalden', names: { fr: 'Obwald', it: 'Obvaldo', rm: 'Sursilvania' } },
  {
    code: 'SG',
    name: 'St. Gallen',
    names: { fr: 'Saint-Gall', it: 'San Gallo', rm: 'Son Gagl' },
    aliases: ['Sankt Gallen', 'St-Gall'],
  },
  { code: 'SH', name: 'Schaffhausen', names: { fr: 'Schaffhouse', it: 'Sciaffusa', rm: 'Schaffusa' } },
  { code: 'SO', name: 'Solothurn', names: { fr: 'Soleure', it: 'Soletta', rm: 'Soloturn' } },
  { code: 'SZ', name: 'Schwyz', names: { fr: 'Schwytz', it: 'Svitto', rm: 'Sviz' } },
  { code: 'TG', name: 'Thurgau', names: { fr: 'Thurgovie', it: 'Turgovia', rm: 'Turgovia' } },
  { code: 'TI', name: 'Ticino', names: { de: 'Tessin', fr: 'Tessin', rm: 'Tessin' } },
  { code: 'UR', name: 'Uri' },
  { code: 'VD', name: 'Vaud', names: { de: 'Waadt', rm: 'Vad' } },
  { code: 'VS', name: 'Valais', names: { de: 'Wallis', it: 'Vallese', rm: 'Vallais' } },
  { code: 'ZG', name: 'Zug', names: { fr: 'Zoug', it: 'Zugo' } },
  { code: 'ZH', name: 'Zurich', names: { de: 'Zürich', it: 'Zurigo', rm: 'Turitg' }, aliases: ['Zuerich'] },
]

/** Many cantons share their capital's name, so people often say which is meant: Kanton Zug, Canton du Valais. */
function withTitles(canton: Province): Province {
  const { name, names = {}, aliases = [] } = canton
  const { de = name, fr = name, it = name } = names
  const titled = [`Kanton ${de}`, `Kt. ${de}`, `Canton de ${fr}`, `Canton du ${fr}`, `Canton ${it}`, `Cantone ${it}`]
  return { ...canton, aliases: [...aliases, ...titled] }
}

export const provinces: readonly Province[] = cantons.map(withTitles)
