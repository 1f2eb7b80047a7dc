import { conformanceChecks } from '@locative/core/testing'
import country from '@locative/country-br'
import dataset from '@locative/country-br/postal'
import { test } from 'vitest'
import { examples } from './examples.ts'

for (const { name, run } of conformanceChecks(country, { dataset, examples })) test(name, run)
