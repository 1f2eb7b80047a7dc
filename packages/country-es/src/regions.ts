import type { ProvinceRegions } from '@locative/core/extend'

/** The autonomous communities that have several provinces. */
// biome-ignore format: a table
export const regions: ProvinceRegions = [
  [['Andalucía', 'Andalusia'], 'AL CA CO GR H J MA SE'],
  [['Aragón'], 'HU TE Z'],
  [['Canarias', 'Islas Canarias', 'Canary Islands'], 'GC TF'],
  [['Castilla-La Mancha', 'Castile-La Mancha'], 'AB CR CU GU TO'],
  [['Castilla y León', 'Castile and León'], 'AV BU LE P SA SG SO VA ZA'],
  [['Cataluña', 'Catalunya', 'Catalonia'], 'B GI L T'],
  [['Comunidad Valenciana', 'Comunitat Valenciana', 'Valencian Community'], 'A CS V'],
  [['Extremadura'], 'BA CC'],
  [['Galicia'], 'C LU OR PO'],
  [['País Vasco', 'Euskadi', 'Basque Country'], 'BI SS VI'],
]
