'use client'

import { zodResolver } from '@hookform/resolvers/zod'
import { AddressFields } from '@locative/react'
import { useState } from 'react'
import { useController, useForm } from 'react-hook-form'
import { placeOrder } from './actions'
import { orderSchema, rules } from './order'

export default function Checkout() {
  const [label, setLabel] = useState('')
  const { register, control, handleSubmit, formState } = useForm({
    resolver: zodResolver(orderSchema),
    defaultValues: { ship: { country: 'us' } },
  })
  const { errors, isSubmitting } = formState
  const email = register('email')
  const ship = useController({ control, name: 'ship' })

  if (label) {
    return (
      <section role="status">
        <h2>Thank you. Your order goes to:</h2>
        <address>{label}</address>
      </section>
    )
  }
  return (
    <form method="post" noValidate onSubmit={handleSubmit(async (order) => setLabel(await placeOrder(order)))}>
      <div className="locative-field">
        <label htmlFor="email">Email</label>
        <input id="email" type="email" autoComplete="email" aria-invalid={errors.email && true} {...email} />
        {errors.email && <p className="locative-error">{errors.email.message}</p>}
      </div>
      <AddressFields label="Ship to" src="/api/address" {...rules} {...ship.field} errors={errors.ship} />
      <button type="submit" disabled={isSubmitting}>
        Place order
      </button>
    </form>
  )
}
