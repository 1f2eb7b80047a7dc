'use server'

import { formatLocation } from '@locative/core'
import { orderSchema } from './order'

/** A shop would save the order here. This gives its shipping label. */
export async function placeOrder(sent: unknown): Promise<string> {
  return formatLocation(orderSchema.parse(sent).ship)
}
