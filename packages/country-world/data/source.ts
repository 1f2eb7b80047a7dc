/** JavaScript for plain data that may hold patterns and functions. */
export function source(value: unknown): string {
  if (value instanceof RegExp || typeof value === 'function') return String(value)
  if (Array.isArray(value)) return `[${value.map(source).join(',')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  return `{${Object.entries(value)
    .flatMap(([key, item]) => (item === undefined ? [] : `${JSON.stringify(key)}:${source(item)}`))
    .join(',')}}`
}
