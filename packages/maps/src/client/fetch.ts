/** A response that is a success. Anything else is an error that names the URL. */
export async function fetchOk(
  url: string | URL,
  signal: AbortSignal,
  referrerPolicy: ReferrerPolicy = '',
): Promise<Response> {
  const response = await fetch(url, { signal, referrerPolicy })
  if (!response.ok) throw new Error(`${response.url} answered with status ${response.status}.`)
  return response
}
