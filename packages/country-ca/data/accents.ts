import { citiesOf } from '@locative/postal-data'

/** Words that the towns' names lack, mostly of regions and districts. */
const otherWords =
  'région Montérégie Lanaudière Gaspésie Chaudière Émard Émile Bélair Dorothée mère Laterrière Lamèque Geneviève Pelé Témiscamingue Hébertville Hébert Chénéville Valère Trinité'

const lost = '\uFFFD'
const words = /[\p{L}\uFFFD]+/gu
const asDamaged = (word: string): string => word.toLowerCase().replace(/\P{ASCII}/gu, lost)

/** `zipcodes` has U+FFFD for each accented letter. Gives a function that puts them back, from the towns' names. */
export function accentRestorer(): (name: string) => string {
  // Where two words look alike when damaged, the larger town's comes last and wins.
  const names = [
    ...citiesOf(['CA'])
      .map(({ name }) => name)
      .reverse(),
    otherWords,
  ]
  const known = new Map(names.flatMap((name) => name.match(words) ?? []).map((word) => [asDamaged(word), word]))

  function restore(word: string): string {
    if (!word.includes(lost)) return word
    const whole = known.get(asDamaged(word)) ?? word
    return whole.charAt(0).toUpperCase() + whole.slice(1)
  }
  return (name) => name.replace(words, restore)
}
