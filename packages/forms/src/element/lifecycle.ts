import { adoptReactProps, hydrated } from './hydration.ts'

// A server may import the elements, and has no HTMLElement.
export const Base: typeof HTMLElement = globalThis.HTMLElement ?? class {}

export function define(name: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(name)) customElements.define(name, element)
}

export function reportFailure(element: HTMLElement, error: unknown): void {
  element.dispatchEvent(new CustomEvent('locative-error', { bubbles: true, detail: error }))
}

export function nextEvent(target: EventTarget, type: string): Promise<unknown> {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }))
}

/** Whether the page's own scripts, deferred ones included, have yet to run. */
function isBeingParsed(): boolean {
  if (document.readyState !== 'interactive') return document.readyState === 'loading'
  const [navigation] = performance.getEntriesByType('navigation')
  return navigation?.toJSON().domContentLoadedEventStart === 0
}

/** A property that was set before the element was defined hides its accessor, so it is set again. */
function adoptEarlyProperties(element: HTMLElement, names: readonly string[]): void {
  for (const name of names) {
    const early = Object.getOwnPropertyDescriptor(element, name)
    if (early && Reflect.deleteProperty(element, name)) Reflect.set(element, name, early.value)
  }
}

/** The attribute by which a framework holds an element back until it has hydrated it and set its properties. */
const deferring = 'defer-hydration'

function deferralEnded(element: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (element.hasAttribute(deferring)) return
      observer.disconnect()
      resolve()
    })
    observer.observe(element, { attributeFilter: [deferring] })
  })
}

/**
 * Call it in an element's constructor. It gives a function that waits until the element has its children and
 * its properties, whoever sets them and whenever the element was defined.
 */
export function prepare(element: HTMLElement, properties: readonly string[]): () => Promise<void> {
  // An element that a script has just made is in no document yet, and cannot have come from a server.
  const wasInMarkup = element.isConnected || document.readyState === 'loading'
  adoptEarlyProperties(element, properties)
  return async () => {
    if (element.hasAttribute(deferring)) return deferralEnded(element)
    // Even with nothing to wait for, the script that defined the element finishes first.
    await (isBeingParsed() ? nextEvent(document, 'DOMContentLoaded') : undefined)
    if (!wasInMarkup) return
    await hydrated(element)
    if (adoptReactProps(element, properties)) return
    // React may be loaded much later than the element.
    element.addEventListener('focusin', () => adoptReactProps(element, properties), { once: true })
  }
}
