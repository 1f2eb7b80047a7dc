import { registerCountry } from '@locative/core'
import { netherlands } from './netherlands.ts'
import './street-layout.ts'

registerCountry(netherlands)

export default netherlands
