import type { HookContext } from '../country/country.ts'
import type { StreetStore } from '../registers/store.ts'
import type { TownIndex } from '../towns/town.ts'

/** What the locator's functions work from. It serves as the context of a country's hooks too. */
export interface Sources extends HookContext {
  readonly towns: TownIndex | undefined
  readonly streets?: StreetStore | undefined
}
