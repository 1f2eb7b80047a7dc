import { SaxesParser } from 'saxes'
import type { Archive } from '../../archive.ts'

/** What to do with a part's XML. Element names come without their prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void
  text?(text: string): void
  close?(name: string): void
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Feeds a part of a workbook to the handlers, and pauses after each piece of it. */
export async function* streamXml(archive: Archive, part: string, handlers: XmlHandlers): AsyncGenerator<void> {
  const parser = new SaxesParser({ xmlns: false, position: false })
  parser.on('opentag', ({ name, attributes }) => handlers.open?.(localName(name), attributes))
  parser.on('text', (text) => handlers.text?.(text))
  parser.on('cdata', (text) => handlers.text?.(text))
  parser.on('closetag', ({ name }) => handlers.close?.(localName(name)))
  const decoder = new TextDecoder()
  for await (const chunk of archive.read(part)) {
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

/** Gathers the text of a cell or a shared string: its value or its runs, without a formula or a pronunciation guide. */
export function createTextGatherer(): Required<XmlHandlers> & { take(): string } {
  let gathered = ''
  let inText = false
  let inGuide = false
  return {
    open(name) {
      if (name === 'rPh') inGuide = true
      inText = !inGuide && (name === 't' || name === 'v')
    },
    text(text) {
      if (inText) gathered += text
    },
    close(name) {
      if (name === 'rPh') inGuide = false
      inText = false
    },
    take() {
      const text = gathered
      gathered = ''
      // A workbook writes a control character as _x000D_.
      return text.includes('_x')
        ? text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
        : text
    },
  }
}
