/** A text, and the phone numbers, e-mail addresses and web addresses that were taken out of it. */
export interface WithoutContacts {
  readonly text: string
  readonly contacts: readonly string[]
}

const phoneLabel =
  '(?:t[eé]l(?:[eé](?:phone|fono?|foon|fone))?|phone|ph|fax|mobile?|cell|gsm|[tpfm](?=[:.]))[.:]{0,2} ?'
const digits = String.raw`\(?\d(?:[ ./-]?\)?[ ./-]?\(?\d){6,14}`
const extension = String.raw`(?: ?(?:x|ext\.?) ?\d{1,5})?`

/** Each kind starts at the start of a word and has a bounded length, which keeps the search linear. */
const kinds = [
  // jo@example.org
  String.raw`(?:e-?mail:? ?|e: ?)?[^\s,;@]{1,64}@[^\s,;@]{1,100}\.[a-z]{2,24}>?`,
  // www.example.org
  String.raw`(?:web(?:site)?: ?)?(?:https?://|www\.)[^\s,;]{1,200}`,
  // Tel. 089 1234567, +32 2 123 45 67
  String.raw`(?:${phoneLabel}\+?|\+)${digits}${extension}`,
  // (650) 555-0100
  String.raw`(?:1[ .-])?(?:\(\d{3}\) ?\d{3}[ .-]|\d{3}[.-]\d{3}[.-])\d{4}${extension}`,
  // 020 7946 0958 or 650 555 0100 at the end of a line. The ZIP code 02134 1234 and a pair such as 01067 12 are
  // shorter.
  String.raw`(?!\d{5}[ -]?\d{4}(?!\d)|\d{5}(?:-\d{4})? \(?\d{3}\)?[ .-]\d{3}[ .-]\d{4})(?:\(?0\d(?:\)?[ ./-]?\d){7,11}|\d{3} \d{3} \d{4})(?= *(?:[,;\r\n]|$))`,
]

const mayHaveContact = /@|www\.|:\/\/|\d(?:[ ./()-]{0,3}\d){6}/i
let contact: RegExp | undefined

/** Takes out what people paste along with an address. */
export function takeContacts(text: string): WithoutContacts {
  // Most addresses have nothing like one, and need no search.
  if (!mayHaveContact.test(text) || !mayHaveContact.test(text.replace(/ \d{5}-\d{4}$/, '')))
    return { text, contacts: [] }
  contact ??= new RegExp(String.raw`(?<![^\s,;])(?:${kinds.join('|')})(?![^\s,;])`, 'gi')
  const contacts: string[] = []
  const rest = text.replace(contact, (found) => {
    contacts.push(found)
    return ','
  })
  return { text: rest, contacts }
}
