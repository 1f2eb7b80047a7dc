import { type Html, trustedHtml } from '@locative/core/html'
import type { Element, Nodes } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'
import { toHtml } from 'hast-util-to-html'
import { type Link, type LinkContext, resolveLink } from './links.ts'
import { toMarkup } from './markup.ts'

/** A page, ready to show, search and check. */
export interface RenderedPage {
  readonly content: Html
  readonly text: string
  readonly anchors: ReadonlySet<string>
  readonly links: readonly Link[]
}

// What GitHub allows in a README, with classes for a topic's stylesheet and with anchors left as they are.
const schema: Schema = {
  ...defaultSchema,
  clobber: [],
  strip: ['script', 'style', 'title'],
  tagNames: [...(defaultSchema.tagNames ?? []), 'abbr', 'caption', 'figcaption', 'figure', 'small'],
  attributes: {
    ...defaultSchema.attributes,
    a: ['href', 'dataHelpTopic'],
    td: ['dataLabel'],
    '*': [...(defaultSchema.attributes?.['*'] ?? []), 'className'],
  },
}

function elementsOf(node: Nodes): Element[] {
  const inside = 'children' in node ? node.children.flatMap(elementsOf) : []
  return node.type === 'element' ? [node, ...inside] : inside
}

function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  const text = 'children' in node ? node.children.map(textOf).join('') : ''
  return node.type === 'element' && !/^(a|b|i|em|strong|code|span)$/.test(node.tagName) ? ` ${text} ` : text
}

/** Gives each cell its column's heading, which a narrow screen shows beside it. */
function labelCells(table: Element): void {
  const named = (parent: Element, name: string): Element[] =>
    elementsOf(parent).filter(({ tagName }) => tagName === name)
  const headings = named(table, 'thead').flatMap((head) => named(head, 'th').map((cell) => textOf(cell).trim()))
  for (const row of named(table, 'tr')) {
    const cells = named(row, 'td')
    if (cells.length !== headings.length) continue
    for (const [at, cell] of cells.entries()) cell.properties.dataLabel = headings[at]
  }
}

/** Resolves a page's links, and keeps only harmless markup: a help folder may come from anyone's package. */
export function renderPage(context: LinkContext): RenderedPage {
  const tree = fromHtml(toMarkup(context.source, context.topic.lineBreaks), { fragment: true })
  const links: Link[] = []
  const anchors = new Set<string>()
  for (const element of elementsOf(tree)) {
    const { tagName, properties } = element
    if (tagName === 'table') labelCells(element)
    for (const anchor of [properties.id, properties.name]) if (anchor) anchors.add(String(anchor))
    // What scrolls sideways must be reachable by keyboard.
    if (tagName === 'pre' || tagName === 'table') properties.tabIndex = 0
    const attribute = tagName === 'img' ? 'src' : 'href'
    const reference = properties[attribute]
    if (typeof reference !== 'string') continue
    const link = resolveLink(context, reference)
    links.push(link)
    properties[attribute] = link.url
    properties.dataHelpTopic = link.topic?.id
  }
  const safe = sanitize(tree, schema)
  return { content: trustedHtml(toHtml(safe)), text: textOf(safe).replace(/\s+/g, ' ').trim(), anchors, links }
}
