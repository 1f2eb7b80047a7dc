import type { Province } from '@locative/core'

/** The ten provinces and three territories. */
export const provinces: readonly Province[] = [
  { code: 'AB', name: 'Alberta', aliases: ['Alta.'] },
  { code: 'BC', name: 'British Columbia', names: { fr: 'Colombie-Britannique' } },
  { code: 'MB', name: 'Manitoba', aliases: ['Man.'] },
  { code: 'NB', name: 'New Brunswick', names: { fr: 'Nouveau-Brunswick' } },
  {
    code: 'NL',
    name: 'Newfoundland and Labrador',
    names: { fr: 'Terre-Neuve-et-Labrador' },
    aliases: ['Newfoundland', 'Nfld.', 'NF'],
  },
  { code: 'NS', name: 'Nova Scotia', names: { fr: 'Nouvelle-Écosse' } },
  {
    code: 'NT',
    name: 'Northwest Territories',
    names: { fr: 'Territoires du Nord-Ouest' },
    aliases: ['Northwest Territory', 'NWT'],
  },
  { code: 'NU', name: 'Nunavut', aliases: ['Nunavut Territory'] },
  { code: 'ON', name: 'Ontario', aliases: ['Ont.'] },
  { code: 'PE', name: 'Prince Edward Island', names: { fr: 'Île-du-Prince-Édouard' }, aliases: ['PEI'] },
  { code: 'QC', name: 'Quebec', names: { fr: 'Québec' }, aliases: ['Que.', 'PQ'] },
  { code: 'SK', name: 'Saskatchewan', aliases: ['Sask.'] },
  { code: 'YT', name: 'Yukon', aliases: ['Yukon Territory'] },
]
