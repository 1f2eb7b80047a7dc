export const examples = [
  {
    typed: 'Marienplatz 8, 80331 München',
    parsed: { street: 'Marienplatz 8', city: 'München', postalCode: '80331' },
    formatted: ['Marienplatz 8', '80331 München'],
  },
  {
    typed: 'Straße des 17. Juni 135, D-10623 Berlin, Deutschland',
    parsed: { street: 'Straße des 17. Juni 135', city: 'Berlin', postalCode: '10623' },
    formatted: ['Straße des 17. Juni 135', '10623 Berlin'],
  },
  {
    typed: 'Römerberg 23 60311 Frankfurt am Main',
    parsed: { street: 'Römerberg 23', city: 'Frankfurt am Main', postalCode: '60311' },
    formatted: ['Römerberg 23', '60311 Frankfurt am Main'],
  },
]
