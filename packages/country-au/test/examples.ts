export const examples = [
  {
    typed: '350 Queen Street, Melbourne VIC 3000',
    parsed: { street: '350 Queen Street', city: 'Melbourne', province: 'VIC', postalCode: '3000' },
    formatted: ['350 Queen Street', 'Melbourne VIC 3000'],
  },
  {
    typed: '3/15 Smith St Fitzroy Vic 3065',
    parsed: { street: '3/15 Smith St', city: 'Fitzroy', province: 'VIC', postalCode: '3065' },
    formatted: ['3/15 Smith St', 'Fitzroy VIC 3065'],
  },
  {
    typed: 'PO Box 41, Darwin, Northern Territory 0800',
    parsed: { street: 'PO Box 41', city: 'Darwin', province: 'NT', postalCode: '0800' },
    formatted: ['PO Box 41', 'Darwin NT 0800'],
  },
  {
    typed: '8 Sheppard Street, Hume ACT 2620',
    parsed: { street: '8 Sheppard Street', city: 'Hume', province: 'ACT', postalCode: '2620' },
    formatted: ['8 Sheppard Street', 'Hume ACT 2620'],
  },
  {
    typed: '1 George Street, Sydney VIC 2000',
    parsed: { street: '1 George Street', city: 'Sydney', province: 'VIC', postalCode: '2000' },
    formatted: ['1 George Street', 'Sydney VIC 2000'],
    invalid: ['province'],
  },
]
