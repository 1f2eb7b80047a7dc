import type { CountryHooks } from '@locative/core'

/** Stands in for `for-files.ts` in a page's bundle, by the `browser` field of package.json. */
export const forFiles: CountryHooks = {}
