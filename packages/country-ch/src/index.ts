import { registerCountry } from '@locative/core'
import { switzerland } from './switzerland.ts'
import './street-layout.ts'

registerCountry(switzerland)

export default switzerland
