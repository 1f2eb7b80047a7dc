import { refresher, swap } from './refresh.ts'

export function startEditor(form: HTMLFormElement): void {
  let chose = false
  const refresh = refresher(form, (page) => {
    swap(page, 'preview')
    // Only a choice changes which fields there are. Text that is being typed keeps its caret.
    if (!chose) return
    chose = false
    const focused = document.activeElement?.id
    swap(page, 'fields')
    if (focused) document.getElementById(focused)?.focus()
  })
  form.addEventListener('input', ({ target }) => {
    chose ||= target instanceof HTMLSelectElement
    refresh()
  })
}
