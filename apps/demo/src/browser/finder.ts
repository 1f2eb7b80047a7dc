/** Filters that are not set stay out of the URL, which people share. */
function dropEmptyFields({ formData }: FormDataEvent): void {
  for (const [name, value] of [...formData]) if (value === '') formData.delete(name)
}

/** On a narrow screen, one button shows the map in place of the list, and back. */
function offerOtherView(button: HTMLButtonElement): void {
  const results = button.parentElement
  let listPosition = 0
  button.hidden = false
  button.addEventListener('click', () => {
    const position = scrollY
    const showsMap = results?.classList.toggle('shows-map')
    button.textContent = showsMap ? 'List' : 'Map'
    // Not `scrollIntoView`, which would also scroll the page around a frame.
    scrollTo({ top: showsMap ? scrollY + (results?.getBoundingClientRect().top ?? 0) - 12 : listPosition })
    listPosition = position
  })
}

/** Only the finder may stand in a frame, so the links that the map makes open a tab. */
function leaveFrame({ target }: MouseEvent): void {
  const link = target instanceof Element ? target.closest('a') : null
  if (link?.protocol.startsWith('http') && link.pathname !== location.pathname) link.target = '_blank'
}

export function startFinder(): void {
  const form = document.querySelector<HTMLFormElement>('form.search')
  form?.addEventListener('formdata', dropEmptyFields)
  // A town and a province may have the same label, so the form says which was chosen.
  form?.addEventListener('locative-select', ({ detail }) => {
    const known = form.elements.namedItem('as')
    const input = known instanceof HTMLInputElement ? known : form.appendChild(document.createElement('input'))
    Object.assign(input, { type: 'hidden', name: 'as', value: 'bounds' in detail ? detail.kind : '' })
  })
  const button = document.querySelector<HTMLButtonElement>('[data-other-view]')
  if (button) offerOtherView(button)
  document.querySelector<HTMLElement>('body.embed')?.addEventListener('click', leaveFrame, { capture: true })
}
