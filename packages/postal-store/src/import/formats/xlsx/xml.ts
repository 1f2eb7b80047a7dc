import { SaxesParser } from 'saxes'
import type { Archive } from '../../archive.ts'

/** What to do with a part's XML. Element names come without their prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void
  text?(text: string): void
  close?(name: string): void
}

/** A part is UTF-8, unless it starts with the byte-order mark of UTF-16. */
const encodingsByFirstByte: Record<number, string> = { 254: 'utf-16be', 255: 'utf-16le' }

export const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true'

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Feeds a part of a workbook to the handlers, and pauses after each piece of it. */
export async function* streamXml(archive: Archive, part: string, handlers: XmlHandlers): AsyncGenerator<void> {
  const parser = new SaxesParser({ xmlns: false, position: false })
  parser.on('opentag', ({ name, attributes }) => handlers.open?.(localName(name), attributes))
  parser.on('text', (text) => handlers.text?.(text))
  parser.on('cdata', (text) => handlers.text?.(text))
  parser.on('closetag', ({ name }) => handlers.close?.(localName(name)))
  let decoder: TextDecoder | undefined
  for await (const chunk of archive.read(part)) {
    decoder ??= new TextDecoder(encodingsByFirstByte[chunk[0] ?? 0])
    parser.write(decoder.decode(chunk, { stream: true }))
    yield
  }
  parser.close()
}

/** Feeds all of a part to the handlers. A part that the workbook does not have is empty. */
export async function readXml(archive: Archive, part: string | undefined, handlers: XmlHandlers): Promise<void> {
  if (part === undefined || !archive.sizes.has(part)) return
  for await (const _ of streamXml(archive, part, handlers));
}

/**
 * Gathers the text of a cell or a shared string: its runs or else its value, without a formula or a pronunciation guide.
 * Some programs write a cell's text in both ways.
 */
export function createTextGatherer(): Required<XmlHandlers> & { take(): string } {
  let runs = ''
  let value = ''
  let element = ''
  let inGuide = false
  return {
    open(name) {
      if (name === 'rPh') inGuide = true
      element = name
    },
    text(text) {
      if (element === 'v') value += text
      else if (element === 't' && !inGuide) runs += text
    },
    close(name) {
      if (name === 'rPh') inGuide = false
      element = ''
    },
    take() {
      const text = runs || value
      runs = ''
      value = ''
      // A workbook writes a control character as _x000D_.
      return text.includes('_x')
        ? text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
        : text
    },
  }
}
