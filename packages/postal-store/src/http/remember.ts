/** Loads each key once, however many ask at a time. A failure is forgotten, so that the next call tries again. */
export function remember<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const known = new Map<Key, Promise<Value>>()
  return (key) => {
    let value = known.get(key)
    if (!value) {
      value = load(key)
      known.set(key, value)
      value.catch(() => known.delete(key))
    }
    return value
  }
}
