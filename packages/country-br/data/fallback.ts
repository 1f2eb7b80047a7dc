import { mainTowns } from '@locative/postal-data'
import { cityRanges, generalCode } from '../src/municipalities.ts'

/** Without a sync there are only the large cities. Every CEP in one of them falls back to its city's general code. */
export default mainTowns(
  'br',
  cityRanges.map(([first, , city]) => [generalCode(first), city]),
)
