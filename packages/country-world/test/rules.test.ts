import '@locative/country-world'
import { describeEveryCountry } from './rules.ts'

describeEveryCountry()
