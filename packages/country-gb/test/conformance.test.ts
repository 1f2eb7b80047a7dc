import { conformanceChecks } from '@locative/core/testing'
import country from '@locative/country-gb'
import dataset from '@locative/country-gb/postal'
import { test } from 'vitest'
import { examples } from './examples.ts'

for (const { name, run } of conformanceChecks(country, { dataset, examples })) test(name, run)
