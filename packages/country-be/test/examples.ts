export const examples = [
  {
    typed: 'Rue de la Loi 16, 1000 Bruxelles',
    parsed: { street: 'Rue de la Loi 16', city: 'Bruxelles', postalCode: '1000' },
    formatted: ['Rue de la Loi 16', '1000 Bruxelles'],
  },
  {
    typed: 'Kerkstraat 12 bus 3, B-9000 Gent, België',
    parsed: { street: 'Kerkstraat 12 bus 3', city: 'Gent', postalCode: '9000' },
    formatted: ['Kerkstraat 12 bus 3', '9000 Gent'],
  },
  {
    typed: 'Markt 7 8000 Brugge',
    parsed: { street: 'Markt 7', city: 'Brugge', postalCode: '8000' },
    formatted: ['Markt 7', '8000 Brugge'],
  },
]
