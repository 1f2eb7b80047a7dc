import { registerCountry } from '@locative/core'
import { unitedStates } from './united-states.ts'
import './street-layout.ts'

registerCountry(unitedStates)

export default unitedStates
