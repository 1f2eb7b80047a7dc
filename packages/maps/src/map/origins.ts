import type { BuiltLayer } from '../definition/definition.ts'
import { listIn } from '../plugins/fields.ts'

interface Addresses {
  url?: unknown
  urls?: unknown
  styleUrl?: unknown
  origins?: unknown
}

/** OpenLayers reads `{a-c}` and `{1-4}` in a tile URL as several hosts. */
function expandRange(address: string): string[] {
  const [range, first = '', last = ''] = /\{([a-z\d])-([a-z\d])\}/.exec(address) ?? []
  if (!range) return [address]
  const start = first.charCodeAt(0)
  const length = last.charCodeAt(0) - start + 1
  return Array.from({ length }, (_, at) => address.replace(range, String.fromCharCode(start + at)))
}

/** The other sites that a built layer contacts, for `img-src` and `connect-src` in a content security policy. */
export function listLayerOrigins({ options, style, selectedStyle }: BuiltLayer): string[] {
  const { url, urls, styleUrl, origins }: Addresses = options
  const declared = typeof origins === 'string' ? listIn(origins) : []
  const addresses = [url, urls, styleUrl, declared, style.icon, selectedStyle.icon]
    .flat()
    .filter((address) => typeof address === 'string')
    .flatMap(expandRange)
  return [...new Set(addresses.flatMap((address) => /^https?:\/\/[\w.:-]+(?=[/?]|$)/i.exec(address)?.[0] ?? []))]
}
