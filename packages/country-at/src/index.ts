import { registerCountry } from '@locative/core'
import { austria } from './austria.ts'

registerCountry(austria)

export default austria
