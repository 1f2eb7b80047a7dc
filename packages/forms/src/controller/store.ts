/** State that a view can watch. It fits React's `useSyncExternalStore` as it is. */
export interface Store<State> {
  /** The same object until something changes. */
  getState(): State
  /** Calls the listener after each change. Gives a function that stops it. */
  subscribe(listener: () => void): () => void
}

export function createStore<State extends object>(initial: State): [Store<State>, (change: Partial<State>) => void] {
  let state = initial
  const listeners = new Set<() => void>()

  function subscribe(listener: () => void): () => void {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  }

  function update(change: Partial<State>): void {
    state = { ...state, ...change }
    for (const listener of listeners) listener()
  }

  return [{ getState: () => state, subscribe }, update]
}
