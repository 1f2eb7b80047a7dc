export const examples = [
  {
    typed: 'Dam 1, 1012js Amsterdam',
    parsed: { street: 'Dam 1', city: 'Amsterdam', postalCode: '1012 JS' },
    formatted: ['Dam 1', '1012 JS Amsterdam'],
  },
  {
    typed: 'Plein 1944 12, 6511 JD Nijmegen, Nederland',
    parsed: { street: 'Plein 1944 12', city: 'Nijmegen', postalCode: '6511 JD' },
    formatted: ['Plein 1944 12', '6511 JD Nijmegen'],
  },
  {
    typed: 'Postbus 20001 2500 EA Den Haag',
    parsed: { street: 'Postbus 20001', city: 'Den Haag', postalCode: '2500 EA' },
    formatted: ['Postbus 20001', '2500 EA Den Haag'],
  },
]
