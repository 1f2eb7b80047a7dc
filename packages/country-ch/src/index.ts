import { registerCountry } from '@locative/core'
import { switzerland } from './switzerland.ts'

registerCountry(switzerland)

export default switzerland
