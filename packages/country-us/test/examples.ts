export const examples = [
  {
    typed: '2010 Broadway St, Redwood City, California 94063',
    parsed: { street: '2010 Broadway St', city: 'Redwood City', province: 'CA', postalCode: '94063' },
    formatted: ['2010 Broadway St', 'Redwood City, CA 94063'],
  },
  {
    typed: '350 5th Ave\nSuite 300\nNew York, NY 101180110\nUSA',
    parsed: {
      street: '350 5th Ave',
      additional: 'Suite 300',
      city: 'New York',
      province: 'NY',
      postalCode: '10118-0110',
    },
    formatted: ['350 5th Ave', 'Suite 300', 'New York, NY 10118-0110'],
  },
  {
    typed: 'PO Box 618, Allston, MA 02134',
    parsed: { street: 'PO Box 618', city: 'Allston', province: 'MA', postalCode: '02134' },
    formatted: ['PO Box 618', 'Allston, MA 02134'],
  },
  {
    typed: '1 Main St, Chicago, TX 60601',
    parsed: { street: '1 Main St', city: 'Chicago', province: 'TX', postalCode: '60601' },
    formatted: ['1 Main St', 'Chicago, TX 60601'],
    invalid: ['province'],
  },
]
