/** Posts a form after a pause in typing, and hands over the page that comes back. Only the latest request counts. */
export function refresher(form: HTMLFormElement, show: (page: Document) => void): () => void {
  let latest = 0
  return () => {
    const turn = ++latest
    setTimeout(async () => {
      if (turn !== latest) return
      const text = await (await fetch(location.pathname, { method: 'POST', body: new FormData(form) })).text()
      if (turn === latest) show(new DOMParser().parseFromString(text, 'text/html'))
    }, 250)
  }
}

export function swap(page: Document, id: string): void {
  const fresh = page.getElementById(id)
  if (fresh) document.getElementById(id)?.replaceChildren(...fresh.childNodes)
}
