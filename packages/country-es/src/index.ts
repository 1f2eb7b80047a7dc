import { registerCountry } from '@locative/core'
import { spain } from './spain.ts'

registerCountry(spain)

export default spain
