export const examples = [
  {
    typed: '16 bis rue de la Paix, 75002 Paris',
    parsed: { street: '16 bis rue de la Paix', city: 'Paris', postalCode: '75002' },
    formatted: ['16 bis rue de la Paix', '75002 Paris'],
  },
  {
    typed: '1 place de la Comédie\n69205 Lyon Cedex 01',
    parsed: { street: '1 place de la Comédie', city: 'Lyon', postalCode: '69205', sortingCode: 'CEDEX 01' },
    formatted: ['1 place de la Comédie', '69205 Lyon CEDEX 01'],
  },
  {
    typed: '3 cours Mirabeau F-13100 Aix-en-Provence',
    parsed: { street: '3 cours Mirabeau', city: 'Aix-en-Provence', postalCode: '13100' },
    formatted: ['3 cours Mirabeau', '13100 Aix-en-Provence'],
  },
]
