/** Source that is written as it stands, such as the name of an import. */
export class Expression {
  readonly source: string

  constructor(source: string) {
    this.source = source
  }
}

/** Comments to write above an object's properties, by key. */
type Comments = Readonly<Record<string, string | undefined>>

const lineWidth = 120

export function quote(text: string): string {
  const escaped = JSON.stringify(text)
  return text.includes("'") ? escaped : `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'`
}

function propertiesOf(value: object): [key: string, item: unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined)
}

function keyOf(key: string): string {
  return /^[a-z_]\w*$/i.test(key) ? key : quote(key)
}

function property(key: string, source: string): string {
  return source === key ? key : `${keyOf(key)}: ${source}`
}

function isList(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof RegExp || value instanceof Expression)
}

function onOneLine(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (value instanceof Expression) return value.source
  if (!isList(value)) return String(value)
  if (Array.isArray(value)) return `[${value.map(onOneLine).join(', ')}]`
  const properties = propertiesOf(value).map(([key, item]) => property(key, onOneLine(item)))
  return properties.length > 0 ? `{ ${properties.join(', ')} }` : '{}'
}

/** `taken` is the width of what stands before the value on its line. */
function fitted(value: unknown, indent: string, taken: number): string {
  const line = onOneLine(value)
  return isList(value) && taken + line.length >= lineWidth ? block(value, {}, indent) : line
}

/** An array or object as source that a person can edit, with a line for each item. */
export function block(value: object, comments: Comments = {}, indent = ''): string {
  if (Object.keys(value).length === 0) return onOneLine(value)
  const inner = `${indent}  `
  if (Array.isArray(value)) {
    return `[\n${value.map((item) => `${inner}${fitted(item, inner, inner.length)},\n`).join('')}${indent}]`
  }
  const lines = propertiesOf(value).map(([key, item]) => {
    const comment = comments[key] ? `${inner}// ${comments[key]}\n` : ''
    return `${comment}${inner}${property(key, fitted(item, inner, inner.length + key.length + 2))},\n`
  })
  return `{\n${lines.join('')}${indent}}`
}
