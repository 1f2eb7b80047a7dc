export const examples = [
  {
    typed: 'Av. Paulista, 1578 - Bela Vista, São Paulo - SP, 01310-200',
    parsed: {
      street: 'Av. Paulista, 1578',
      district: 'Bela Vista',
      city: 'São Paulo',
      province: 'SP',
      postalCode: '01310-200',
    },
    formatted: ['Av. Paulista, 1578', 'Bela Vista', 'São Paulo - SP', '01310-200'],
  },
  {
    typed: 'Rua da Aurora, 325\nBoa Vista\nRecife - PE\n50050000',
    parsed: {
      street: 'Rua da Aurora, 325',
      district: 'Boa Vista',
      city: 'Recife',
      province: 'PE',
      postalCode: '50050-000',
    },
    formatted: ['Rua da Aurora, 325', 'Boa Vista', 'Recife - PE', '50050-000'],
  },
  {
    typed: 'Avenida Rio Branco, 156, Centro, Rio de Janeiro/RJ, CEP 20.040-003',
    parsed: {
      street: 'Avenida Rio Branco, 156',
      district: 'Centro',
      city: 'Rio de Janeiro',
      province: 'RJ',
      postalCode: '20040-003',
    },
    formatted: ['Avenida Rio Branco, 156', 'Centro', 'Rio de Janeiro - RJ', '20040-003'],
  },
  {
    typed: 'Rua Chile 20\nSalvador - SP\n40020-000',
    parsed: { street: 'Rua Chile 20', city: 'Salvador', province: 'SP', postalCode: '40020-000' },
    formatted: ['Rua Chile 20', 'Salvador - SP', '40020-000'],
    invalid: ['province'],
  },
]
