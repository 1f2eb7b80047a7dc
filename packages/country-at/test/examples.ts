export const examples = [
  {
    typed: 'Kärntner Straße 12, 1010 Wien',
    parsed: { street: 'Kärntner Straße 12', city: 'Wien', postalCode: '1010' },
    formatted: ['Kärntner Straße 12', '1010 Wien'],
  },
  {
    typed: 'Neubaugasse 7/2/14, A-1070 Wien, Österreich',
    parsed: { street: 'Neubaugasse 7/2/14', city: 'Wien', postalCode: '1070' },
    formatted: ['Neubaugasse 7/2/14', '1070 Wien'],
  },
  {
    typed: 'Hauptplatz 1 9300 St. Veit an der Glan',
    parsed: { street: 'Hauptplatz 1', city: 'St. Veit an der Glan', postalCode: '9300' },
    formatted: ['Hauptplatz 1', '9300 St. Veit an der Glan'],
  },
  {
    typed: 'Postfach 20, 5020 Salzburg',
    parsed: { street: 'Postfach 20', city: 'Salzburg', postalCode: '5020' },
    formatted: ['Postfach 20', '5020 Salzburg'],
  },
]
