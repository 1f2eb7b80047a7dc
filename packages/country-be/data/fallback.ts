import { type Fallback, mainTowns } from '@locative/postal-data'
import { towns } from './towns.ts'

/** No npm package has Belgium's postal codes, so without a sync there are only the main towns. */
const fallback: Fallback = mainTowns('be', towns)

export default fallback
