/** Makes a button search from the visitor's position, with the filters of its form. */
export function offerPosition(button: HTMLButtonElement): void {
  const { form } = button
  if (!form || !('geolocation' in navigator)) return
  const say = (text: string): void => form.querySelector(':scope > [role=status]')?.replaceChildren(text)

  const search = ({ coords }: GeolocationPosition): void => {
    const query = new URLSearchParams()
    for (const [name, value] of new FormData(form)) if (name !== 'q' && value) query.set(name, String(value))
    // Three decimals are a hundred metres: enough for a search, and no front door in a shared URL.
    query.set('lat', coords.latitude.toFixed(3))
    query.set('lon', coords.longitude.toFixed(3))
    location.assign(`${form.action}?${query}`)
  }
  button.hidden = false
  button.addEventListener('click', () =>
    navigator.geolocation.getCurrentPosition(search, () =>
      say('Your position is not available. Type a town or a postal code.'),
    ),
  )
}
