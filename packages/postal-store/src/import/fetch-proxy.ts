import { once } from 'node:events'
import { type Agent, get as getPlain, type IncomingMessage } from 'node:http'
import { get as getSecure } from 'node:https'
import { checkServerIdentity } from 'node:tls'

const mostRedirects = 10
const redirects = [301, 302, 303, 307, 308]

const setting = (variable: string): string =>
  (process.env[variable.toLowerCase()] || process.env[variable] || '').trim()

/** As for curl, an entry of `NO_PROXY` is `*`, or a host with its subdomains, and may have a port. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const targets = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`]
  const entries =
    setting('NO_PROXY')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? []
  return entries.some((entry) => {
    const host = entry.replace(/^\*?\./, '')
    return entry === '*' || targets.some((target) => `.${target}`.endsWith(`.${host}`) || target === `[${host}]`)
  })
}

function proxyFor(url: URL): string | undefined {
  const variable = url.protocol === 'https:' && setting('HTTPS_PROXY') ? 'HTTPS_PROXY' : 'HTTP_PROXY'
  const value = setting(variable)
  if (!value || isExempt(url)) return undefined
  const proxy = value.includes('://') ? value : `http://${value}`
  // The value may hold a password, so it is not quoted.
  if (!URL.canParse(proxy) || !/^https?:/i.test(proxy)) throw new Error(`${variable} is no http or https URL`)
  return proxy
}

/** Most proxies tunnel only to port 443, so a plain request is passed on as it is. */
async function agentFor({ protocol }: URL, proxy: string, signal: AbortSignal): Promise<Agent> {
  if (protocol === 'https:') return new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, { signal })
  return new (await import('http-proxy-agent')).HttpProxyAgent(proxy, { signal })
}

async function getThrough(proxy: string, url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  const get: typeof getSecure = url.protocol === 'https:' ? getSecure : getPlain
  const request = get(url, {
    agent: await agentFor(url, proxy, signal),
    signal,
    // In a tunnel to an IP address, Node would check the certificate against "localhost".
    checkServerIdentity: (_, certificate) => checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ''), certificate),
  })
  // A later fault also ends the answer's body, where it is reported.
  request.on('error', () => {})
  const [answer] = await once(request, 'response', { signal })
  return answer
}

function bodyOf(answer: IncomingMessage): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array> = answer[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(stream): Promise<void> {
      const next = await chunks.next()
      if (next.done) stream.close()
      else stream.enqueue(next.value)
    },
    cancel: () => void answer.destroy(),
  })
}

/** `fetch` for a download, which follows `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`. Node's own ignores them. */
export async function fetchByProxy(url: URL, signal: AbortSignal, redirected = 0): Promise<Response> {
  const proxy = proxyFor(url)
  if (!proxy) return fetch(url, { signal })
  const answer = await getThrough(proxy, url, signal)
  const { statusCode: status = 502, headers } = answer
  if (status === 200)
    return new Response(bodyOf(answer), { headers: { 'content-length': headers['content-length'] ?? '0' } })
  answer.destroy()
  if (!headers.location || !redirects.includes(status)) {
    return new Response(null, { status, headers: { 'retry-after': headers['retry-after'] ?? '' } })
  }
  if (redirected >= mostRedirects) throw new Error('it redirects too often')
  return fetchByProxy(new URL(headers.location, url), signal, redirected + 1)
}
