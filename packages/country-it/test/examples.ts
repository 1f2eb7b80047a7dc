export const examples = [
  {
    typed: 'Via del Corso 12, 00186 Roma RM',
    parsed: { street: 'Via del Corso 12', city: 'Roma', province: 'RM', postalCode: '00186' },
    formatted: ['Via del Corso 12', '00186 Roma RM'],
  },
  {
    typed: 'Piazza del Duomo, 1 - 20122 Milano (MI)',
    parsed: { street: 'Piazza del Duomo, 1', city: 'Milano', province: 'MI', postalCode: '20122' },
    formatted: ['Piazza del Duomo, 1', '20122 Milano MI'],
  },
  {
    typed: 'Via XX Settembre 4/B 42121 Reggio Emilia, Italia',
    parsed: { street: 'Via XX Settembre 4/B', city: 'Reggio Emilia', postalCode: '42121' },
    formatted: ['Via XX Settembre 4/B', '42121 Reggio Emilia'],
  },
  {
    typed: 'Via Toledo 5, 80134 Napoli TO',
    parsed: { street: 'Via Toledo 5', city: 'Napoli', province: 'TO', postalCode: '80134' },
    formatted: ['Via Toledo 5', '80134 Napoli TO'],
    invalid: ['province'],
  },
]
