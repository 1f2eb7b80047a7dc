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

function controlsIn(form: EventTarget | null, id: string): Element[] {
  return form instanceof HTMLFormElement ? [...form.elements].filter((control) => control.id.startsWith(id)) : []
}

/** Gives the submit event of the form around the controls whose ids start with `id` to `guard`, before React gets it. */
export function useSubmitGuard(id: string, guard: (event: SubmitEvent) => void): void {
  useBrowserLayoutEffect(() => {
    // Nobody can mend a field that is disabled or out of sight.
    const isInUse = (control: Element): boolean => control.getClientRects().length > 0 && !control.matches(':disabled')
    function listener(event: SubmitEvent): void {
      if (controlsIn(event.target, id).some(isInUse)) guard(event)
    }
    window.addEventListener('submit', listener, true)
    return () => window.removeEventListener('submit', listener, true)
  }, [id, guard])
}

/** Calls `onReset` when the form around the element whose id starts with `id` has been reset, as React does after an action. */
export function useFormReset(id: string, onReset: () => void): void {
  const latest = useLatest(onReset)
  useEffect(() => {
    function listener({ target, defaultPrevented }: Event): void {
      // The browser resets the controls after the event, and the render must come after that.
      if (controlsIn(target, id).length > 0 && !defaultPrevented) setTimeout(() => latest.current())
    }
    document.addEventListener('reset', listener)
    return () => document.removeEventListener('reset', listener)
  }, [id, latest])
}
