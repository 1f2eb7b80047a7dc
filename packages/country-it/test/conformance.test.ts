import { conformanceChecks } from '@locative/core/testing'
import country from '@locative/country-it'
import dataset from '@locative/country-it/postal'
import { test } from 'vitest'
import { examples } from './examples.ts'

for (const { name, run } of conformanceChecks(country, { dataset, examples })) test(name, run)
