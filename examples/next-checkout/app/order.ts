// The page and the server check an order with the same schema.
import '@locative/country-be'
import '@locative/country-ca'
import '@locative/country-us'
import { zodLocation } from '@locative/forms/zod'
import { z } from 'zod'

export const rules = {
  countries: ['us', 'ca', 'be'],
  strict: true,
  overrides: { name: 'required', organization: 'hidden' },
} as const

export const orderSchema = z.object({
  email: z.email('Enter an email address such as name@example.com.'),
  ship: zodLocation(rules),
})
