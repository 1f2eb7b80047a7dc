export const examples = [
  {
    typed: '111 Wellington St, Ottawa, Ontario k1a0a9',
    parsed: { street: '111 Wellington St', city: 'Ottawa', province: 'ON', postalCode: 'K1A 0A9' },
    formatted: ['111 Wellington St', 'Ottawa ON K1A 0A9'],
  },
  {
    typed: '275, rue Notre-Dame Est\nMontréal (Québec) H2Y 1C6',
    parsed: { street: '275, rue Notre-Dame Est', city: 'Montréal', province: 'QC', postalCode: 'H2Y 1C6' },
    formatted: ['275, rue Notre-Dame Est', 'Montréal QC H2Y 1C6'],
  },
  {
    typed: 'PO Box 90, Victoria AB V8W 1P6',
    parsed: { street: 'PO Box 90', city: 'Victoria', province: 'AB', postalCode: 'V8W 1P6' },
    formatted: ['PO Box 90', 'Victoria AB V8W 1P6'],
    invalid: ['province'],
  },
]
