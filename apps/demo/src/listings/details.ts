import { checkDay } from '../layout/form.ts'
import type { Kind, Listing } from '../site/schema.ts'
import { phoneUrl, webUrl } from './contact.ts'

/** What a person writes about a listing, apart from where it is. */
export type Details = Pick<Listing, 'title' | 'description' | 'day' | 'category' | 'phone' | 'website'>

/** The rules for a listing's details, in the form and in a spreadsheet. */
export function detailFields(kind: Kind) {
  const isEvent = kind === 'event'
  return {
    title: { type: 'text', label: 'Title', required: true, maxLength: 120 },
    category: { type: 'text', label: 'Category', maxLength: 80 },
    description: { type: 'text', input: 'multiline', label: 'Description', maxLength: 10_000 },
    day: { type: 'text', input: 'date', label: 'Day', validate: checkDay, required: isEvent, hidden: !isEvent },
    phone: {
      type: 'text',
      label: 'Phone',
      maxLength: 40,
      attributes: { inputmode: 'tel' },
      validate: (text: string) => (phoneUrl(text) ? undefined : 'Give one phone number, in digits.'),
    },
    website: {
      type: 'text',
      label: 'Web address',
      maxLength: 500,
      attributes: { inputmode: 'url', spellcheck: 'false' },
      validate: (text: string) => (webUrl(text) ? undefined : 'Give an http or https address, such as example.org.'),
    },
  } as const
}

/** Only the details, as the table holds them. */
export function detailsOf({ title, description, day, category, phone, website }: Details): Details {
  return { title, description, day, category: category || null, phone: phone || null, website: website || null }
}
