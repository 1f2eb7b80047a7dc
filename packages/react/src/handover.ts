// A server often knows other countries than the browser does, and names them a little differently. So it writes its
// layout into the markup, and the browser hydrates with that very layout.
import type { AddressLayout } from '@locative/forms/controller'

export const layoutAttribute = 'data-locative-layout'

export function layoutFromServer(id: string): AddressLayout | undefined {
  if (typeof document === 'undefined') return undefined
  const carrier = [...document.querySelectorAll(`[${layoutAttribute}]`)].find((element) => element.id.startsWith(id))
  const json = carrier?.getAttribute(layoutAttribute)
  return json ? JSON.parse(json) : undefined
}

/** What the user typed or the browser filled in before React hydrated a control, if anything. */
export function earlyText({ id, value }: { id: string; value: string }): string | undefined {
  const control = document.getElementById(id)
  const isControl = control instanceof HTMLInputElement || control instanceof HTMLSelectElement
  return isControl && control.value !== value ? control.value : undefined
}
