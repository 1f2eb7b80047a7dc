/** Makes a button copy the text area that it names. Without a clipboard, as on plain HTTP, it selects the text. */
export function offerCopy(button: HTMLButtonElement): void {
  const source = document.getElementById(button.dataset.copy ?? '')
  if (!(source instanceof HTMLTextAreaElement)) return
  const say = (text: string): void => button.parentElement?.querySelector('[role=status]')?.replaceChildren(text)
  button.hidden = false
  button.addEventListener('click', async () => {
    source.select()
    try {
      await navigator.clipboard.writeText(source.value)
      say('Copied.')
    } catch {
      say('It is selected. Copy it with your keyboard.')
    }
  })
}
