import { LocativeError } from '@locative/core'

/** The parameters of a question. Those that are `null` or `undefined` are left out. */
export type Query = Readonly<Record<string, string | number | null | undefined>>

const patience = 15_000

export function toSearchParams(query: Query, params = new URLSearchParams()): URLSearchParams {
  for (const [name, value] of Object.entries(query)) {
    if (value !== null && value !== undefined) params.set(name, String(value))
  }
  return params
}

/** Asks one of this package's handlers. The URL keeps the parameters that it has. */
export async function requestJson<Answer>(src: string, query: Query): Promise<Answer> {
  const url = new URL(src, globalThis.document?.baseURI)
  toSearchParams(query, url.searchParams)
  const response = await fetch(url, { signal: AbortSignal.timeout(patience) })
  if (!response.ok) throw new LocativeError('REQUEST_FAILED', `${src} answered ${response.status}.`)
  return response.json()
}
