export const examples = [
  {
    typed: 'Calle Mayor 1, 28013 Madrid, España',
    parsed: { street: 'Calle Mayor 1', city: 'Madrid', postalCode: '28013' },
    formatted: ['Calle Mayor 1', '28013 Madrid'],
  },
  {
    typed: 'Carrer de Mallorca, 401, 08013 Barcelona',
    parsed: { street: 'Carrer de Mallorca, 401', city: 'Barcelona', postalCode: '08013' },
    formatted: ['Carrer de Mallorca, 401', '08013 Barcelona'],
  },
  {
    typed: 'Praza do Obradoiro s/n, 15705 Santiago de Compostela (La Coruña)',
    parsed: { street: 'Praza do Obradoiro s/n', city: 'Santiago de Compostela', province: 'C', postalCode: '15705' },
    formatted: ['Praza do Obradoiro s/n', '15705 Santiago de Compostela', 'A Coruña'],
  },
  {
    typed: 'Calle Ancha 3\n11201 Algeciras\nMálaga',
    parsed: { street: 'Calle Ancha 3', city: 'Algeciras', province: 'MA', postalCode: '11201' },
    formatted: ['Calle Ancha 3', '11201 Algeciras', 'Málaga'],
    invalid: ['province'],
  },
]
