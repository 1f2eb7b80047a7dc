import { registerCountry } from '@locative/core'
import { italy } from './italy.ts'

registerCountry(italy)

export default italy
