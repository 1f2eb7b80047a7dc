import { registerCountry } from '@locative/core'
import { brazil } from './brazil.ts'

registerCountry(brazil)

export default brazil
