import { createTranslator, type Translate } from '../language/translate.ts'

const catalogue = {
  en: {
    'links.map': 'See map:',
    'links.directions': 'Get directions',
  },
  nl: {
    'links.map': 'Bekijk op de kaart:',
    'links.directions': 'Routebeschrijving',
  },
  fr: {
    'links.map': 'Voir la carte :',
    'links.directions': 'Itinéraire',
  },
  de: {
    'links.map': 'Auf der Karte:',
    'links.directions': 'Route planen',
  },
  es: {
    'links.map': 'Ver en el mapa:',
    'links.directions': 'Cómo llegar',
  },
  it: {
    'links.map': 'Vedi sulla mappa:',
    'links.directions': 'Indicazioni stradali',
  },
  pt: {
    'links.map': 'Ver no mapa:',
    'links.directions': 'Como chegar',
  },
}

export const translate: Translate<keyof typeof catalogue.en> = createTranslator(catalogue)
