import { html } from '@locative/core/html'
import { registerPaneType } from '@locative/panes'

export const general = { title: 'General', weight: 1 }

registerPaneType({
  name: 'text',
  title: 'Text',
  description: 'A few words of your own.',
  category: general,
  editForm: {
    title: 'Text',
    fields: { text: { type: 'text', input: 'multiline', label: 'Text', required: true, maxLength: 10_000 } },
  },
  adminSummary: ({ config }) => String(config?.text).slice(0, 80),
  render: ({ config }) => ({ content: html`<p class="card prose">${String(config.text)}</p>` }),
})
