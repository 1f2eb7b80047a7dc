export const examples = [
  {
    typed: '10 Downing Street, London sw1a2aa',
    parsed: { street: '10 Downing Street', city: 'London', postalCode: 'SW1A 2AA' },
    formatted: ['10 Downing Street', 'London', 'SW1A 2AA'],
  },
  {
    typed: '1 Grey Street\nNewcastle upon Tyne\nNE1 6EE\nUK',
    parsed: { street: '1 Grey Street', city: 'Newcastle upon Tyne', postalCode: 'NE1 6EE' },
    formatted: ['1 Grey Street', 'Newcastle upon Tyne', 'NE1 6EE'],
  },
  {
    typed: '5 Deansgate, Manchester M3',
    parsed: { street: '5 Deansgate', city: 'Manchester', postalCode: 'M3' },
    formatted: ['5 Deansgate', 'Manchester', 'M3'],
    invalid: ['postalCode'],
  },
]
