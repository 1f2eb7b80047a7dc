import type { Store } from '@locative/forms/controller'
import { useEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react'

/** `useLayoutEffect`, of which React 18 warns on a server. */
export const useBrowserLayoutEffect: typeof useLayoutEffect =
  typeof document === 'undefined' ? useEffect : useLayoutEffect

/** The value of the last render that React committed, for a controller that outlives renders. */
export function useLatest<Value>(value: Value): { current: Value } {
  const latest = useRef(value)
  useBrowserLayoutEffect(() => {
    latest.current = value
  })
  return latest
}

export function useStore<State>({ subscribe, getState }: Store<State>): State {
  return useSyncExternalStore(subscribe, getState, getState)
}

const subscribeToNothing = (): (() => void) => () => {}

/** Whether this render is on a server, or is hydrating what a server rendered. */
export function useIsServerMarkup(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
}

/** Calls `onReset` when the form around the element whose id starts with `id` has been reset, as React does after an action. */
export function useFormReset(id: string, onReset: () => void): void {
  const latest = useLatest(onReset)
  useEffect(() => {
    function listener({ target, defaultPrevented }: Event): void {
      const isOurs = target instanceof HTMLFormElement && [...target.elements].some((other) => other.id.startsWith(id))
      // The browser resets the controls after the event, and the render must come after that.
      if (isOurs && !defaultPrevented) setTimeout(() => latest.current())
    }
    document.addEventListener('reset', listener)
    return () => document.removeEventListener('reset', listener)
  }, [id, latest])
}
