import { registerCountry } from '@locative/core'
import { australia } from './australia.ts'
import './street-layout.ts'

registerCountry(australia)

export default australia
