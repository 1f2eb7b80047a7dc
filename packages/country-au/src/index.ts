import { registerCountry } from '@locative/core'
import { australia } from './australia.ts'

registerCountry(australia)

export default australia
