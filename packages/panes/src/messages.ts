import { createTranslator, type Translate } from '@locative/core/extend'

const catalogue = {
  en: {
    'panes.title': 'Title',
    'panes.titleHint': 'Leave it empty for the pane’s own.',
  },
  nl: {
    'panes.title': 'Titel',
    'panes.titleHint': 'Laat leeg voor de eigen titel.',
  },
  fr: {
    'panes.title': 'Titre',
    'panes.titleHint': 'Laissez vide pour le titre par défaut.',
  },
  de: {
    'panes.title': 'Titel',
    'panes.titleHint': 'Leer lassen für den eigenen Titel.',
  },
  es: {
    'panes.title': 'Título',
    'panes.titleHint': 'Déjelo vacío para usar el título del panel.',
  },
  it: {
    'panes.title': 'Titolo',
    'panes.titleHint': 'Lascia vuoto per usare il titolo del riquadro.',
  },
  pt: {
    'panes.title': 'Título',
    'panes.titleHint': 'Deixe em branco para usar o título do painel.',
  },
}

export const translate: Translate<keyof typeof catalogue.en> = createTranslator(catalogue)
