import '@locative/forms/element'
import '../maps/browser/main.ts'
import { mountHelp } from '@locative/help/client'
import { mountModals, registerModalStyle } from '@locative/modal/client'
import { offerPosition } from './locate.ts'

registerModalStyle({ name: 'default', width: 640, height: 'auto' })
mountModals()
mountHelp()

for (const button of document.querySelectorAll<HTMLButtonElement>('[data-locate]')) offerPosition(button)

// Filters that are not set stay out of the URL, which people share.
document.querySelector<HTMLFormElement>('form[action="/search"]')?.addEventListener('formdata', ({ formData }) => {
  for (const [name, value] of [...formData]) if (value === '') formData.delete(name)
})
