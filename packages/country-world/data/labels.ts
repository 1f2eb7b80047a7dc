import type { LocalizedText } from '@locative/core'

function label(en: string, nl: string, fr: string, de: string, es: string, it: string, pt: string): LocalizedText {
  return { en, nl, fr, de, es, it, pt }
}

/** The metadata's names for kinds of field. */
// biome-ignore format: a table
export const labels: Readonly<Record<string, LocalizedText>> = {
  area: label('Area', 'Gebied', 'Zone', 'Gebiet', 'Zona', 'Zona', 'Área'),
  county: label('County', 'Graafschap', 'Comté', 'Grafschaft', 'Condado', 'Contea', 'Condado'),
  department: label('Department', 'Departement', 'Département', 'Departement', 'Departamento', 'Dipartimento', 'Departamento'),
  district: label('District', 'District', 'District', 'Bezirk', 'Distrito', 'Distretto', 'Distrito'),
  do_si: label('Province or city', 'Provincie of stad', 'Province ou ville', 'Provinz oder Stadt', 'Provincia o ciudad', 'Provincia o città', 'Província ou cidade'),
  eircode: label('Eircode', 'Eircode', 'Eircode', 'Eircode', 'Eircode', 'Eircode', 'Eircode'),
  emirate: label('Emirate', 'Emiraat', 'Émirat', 'Emirat', 'Emirato', 'Emirato', 'Emirado'),
  island: label('Island', 'Eiland', 'Île', 'Insel', 'Isla', 'Isola', 'Ilha'),
  neighborhood: label('Neighbourhood', 'Buurt', 'Quartier', 'Viertel', 'Barrio o colonia', 'Quartiere', 'Bairro'),
  oblast: label('Oblast', 'Oblast', 'Oblast', 'Oblast', 'Óblast', 'Oblast', 'Oblast'),
  parish: label('Parish', 'Parochie', 'Paroisse', 'Gemeinde', 'Parroquia', 'Parrocchia', 'Paróquia'),
  pin: label('PIN code', 'PIN-code', 'Code PIN', 'PIN-Code', 'Código PIN', 'Codice PIN', 'Código PIN'),
  post_town: label('Post town', 'Plaats', 'Ville', 'Ort', 'Localidad', 'Città', 'Cidade'),
  prefecture: label('Prefecture', 'Prefectuur', 'Préfecture', 'Präfektur', 'Prefectura', 'Prefettura', 'Prefeitura'),
  region: label('Region', 'Regio', 'Région', 'Region', 'Región', 'Regione', 'Região'),
  state: label('State', 'Staat', 'État', 'Bundesstaat', 'Estado', 'Stato', 'Estado'),
  suburb: label('Suburb', 'Voorstad', 'Localité', 'Vorort', 'Barrio', 'Sobborgo', 'Subúrbio'),
  townland: label('Townland', 'Townland', 'Lieu-dit', 'Townland', 'Townland', 'Townland', 'Townland'),
  village_township: label('Village or township', 'Dorp of gemeente', 'Village ou commune', 'Dorf oder Gemeinde', 'Pueblo o municipio', 'Villaggio o comune', 'Vila ou município'),
  zip: label('ZIP code', 'ZIP-code', 'Code ZIP', 'ZIP-Code', 'Código ZIP', 'Codice ZIP', 'Código ZIP'),
}
