import { registerCountry } from '@locative/core'
import { belgium } from './belgium.ts'
import './street-layout.ts'

registerCountry(belgium)

export default belgium
