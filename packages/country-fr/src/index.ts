import { registerCountry } from '@locative/core'
import { france } from './france.ts'
import './street-layout.ts'

registerCountry(france)

export default france
