import type { Province } from '@locative/core'

/** The nine states, with their ISO 3166-2 codes. */
export const provinces: readonly Province[] = [
  { code: '1', name: 'Burgenland', aliases: ['Bgld'] },
  {
    code: '2',
    name: 'Carinthia',
    names: { de: 'Kärnten', nl: 'Karinthië', fr: 'Carinthie', es: 'Carintia', it: 'Carinzia', pt: 'Caríntia' },
    aliases: ['Kaernten', 'Ktn'],
  },
  {
    code: '3',
    name: 'Lower Austria',
    names: {
      de: 'Niederösterreich',
      nl: 'Neder-Oostenrijk',
      fr: 'Basse-Autriche',
      es: 'Baja Austria',
      it: 'Bassa Austria',
      pt: 'Baixa Áustria',
    },
    aliases: ['Niederoesterreich', 'NÖ', 'NOE'],
  },
  {
    code: '4',
    name: 'Upper Austria',
    names: {
      de: 'Oberösterreich',
      nl: 'Opper-Oostenrijk',
      fr: 'Haute-Autriche',
      es: 'Alta Austria',
      it: 'Alta Austria',
      pt: 'Alta Áustria',
    },
    aliases: ['Oberoesterreich', 'OÖ', 'OOE'],
  },
  {
    code: '5',
    name: 'Salzburg',
    names: { fr: 'Salzbourg', es: 'Salzburgo', it: 'Salisburghese', pt: 'Salzburgo' },
    aliases: ['Land Salzburg', 'Sbg'],
  },
  {
    code: '6',
    name: 'Styria',
    names: { de: 'Steiermark', nl: 'Stiermarken', fr: 'Styrie', es: 'Estiria', it: 'Stiria', pt: 'Estíria' },
    aliases: ['Stmk'],
  },
  {
    code: '7',
    name: 'Tyrol',
    names: { de: 'Tirol', nl: 'Tirol', es: 'Tirol', it: 'Tirolo', pt: 'Tirol' },
    aliases: ['Osttirol'],
  },
  { code: '8', name: 'Vorarlberg', aliases: ['Vbg'] },
  { code: '9', name: 'Vienna', names: { de: 'Wien', nl: 'Wenen', fr: 'Vienne', es: 'Viena', pt: 'Viena' } },
]
