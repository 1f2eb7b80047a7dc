export const examples = [
  {
    typed: 'Bahnhofstrasse 45, 8001 Zürich',
    parsed: { street: 'Bahnhofstrasse 45', city: 'Zürich', postalCode: '8001' },
    formatted: ['Bahnhofstrasse 45', '8001 Zürich'],
  },
  {
    typed: 'Rue du Rhône 8, CH-1204 Genève, Suisse',
    parsed: { street: 'Rue du Rhône 8', city: 'Genève', postalCode: '1204' },
    formatted: ['Rue du Rhône 8', '1204 Genève'],
  },
  {
    typed: 'Nidaugasse 14 2502 Biel/Bienne',
    parsed: { street: 'Nidaugasse 14', city: 'Biel/Bienne', postalCode: '2502' },
    formatted: ['Nidaugasse 14', '2502 Biel/Bienne'],
  },
  {
    typed: 'Via Nassa 5\n6900 Lugano',
    parsed: { street: 'Via Nassa 5', city: 'Lugano', postalCode: '6900' },
    formatted: ['Via Nassa 5', '6900 Lugano'],
  },
]
