import { formatLocation } from '@locative/core'
import type { Owner, SavedLocation } from '@locative/location-store'
import type { Ctx } from '../site/visit.ts'

export const homeOwner = (memberId: string): Owner => ({ type: 'member', id: memberId })

export async function homeOf(c: Ctx, memberId: string): Promise<SavedLocation | undefined> {
  return (await c.var.locations.load(homeOwner(memberId)))[0]
}

/** All that others see of a member's address. */
export async function homeTown(c: Ctx, memberId: string): Promise<string> {
  const home = await homeOf(c, memberId)
  return home ? formatLocation({ country: home.country, city: home.city }, { style: 'single' }) : ''
}
