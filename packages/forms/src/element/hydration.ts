// React sets no properties on a custom element that it hydrates, and refuses one that has gained children by then.
// It has no public way to tell either, so these functions read the keys that it leaves on DOM nodes. They serve a tag
// that is written in JSX: the wrappers of @locative/react need none of this.

const longestWait = 5000
const interval = 16

function reactKey(node: Node, prefix: '__reactProps$' | '__reactFiber$' | '__reactContainer$'): string | undefined {
  return Object.keys(node).find((key) => key.startsWith(prefix))
}

interface Fiber {
  readonly flags: number
  readonly return: Fiber | null
}

const hydratingFlag = 4096

/** React may drop a hydration that it has begun, when a later component suspends, and start again. */
function isStillHydrating(element: HTMLElement): boolean {
  const own: Fiber | undefined = Reflect.get(element, reactKey(element, '__reactFiber$') ?? '')
  for (let fiber = own ?? null; fiber; fiber = fiber.return) if (fiber.flags & hydratingFlag) return true
  return false
}

/** React hydrates what lies between the comments of a Suspense or Activity boundary later than their parent. */
function hasBoundary(parent: Node): boolean {
  return [...parent.childNodes].some((node) => node instanceof Comment && /^[$&]/.test(node.data))
}

function awaitsHydration(element: HTMLElement): boolean {
  if (reactKey(element, '__reactProps$')) return isStillHydrating(element)
  for (let parent = element.parentNode; parent; parent = parent.parentNode) {
    // React takes children before their parents, so it has passed this element by.
    if (reactKey(parent, '__reactProps$')) return hasBoundary(parent)
    if (reactKey(parent, '__reactContainer$')) return true
  }
  // Next.js may run a page's modules before it starts React. Its data for the page shows that React will come.
  return '__next_f' in globalThis
}

/** Waits until React has hydrated the element, if it is about to. */
export async function hydrated(element: HTMLElement): Promise<void> {
  for (let waited = 0; waited < longestWait && awaitsHydration(element); waited += interval) {
    await new Promise((resolve) => setTimeout(resolve, interval))
  }
}

/** Sets the properties that React was given for the element. Tells whether React has the element at all. */
export function adoptReactProps(element: HTMLElement, names: readonly string[]): boolean {
  const key = reactKey(element, '__reactProps$')
  if (!key) return false
  const props: Record<string, unknown> = Reflect.get(element, key)
  for (const name of names) if (props[name] !== undefined) Reflect.set(element, name, props[name])
  return true
}
