// The build writes this module, in data/generate.ts. It also tells core the countries' names that the runtime lacks.
import type { Country, NamedCode } from '@locative/core'

export declare const byName: readonly NamedCode[]

/** By country code, a function that imports its baseline. */
export declare const loaders: Readonly<Record<string, () => Promise<{ default: Country }>>>
