import { LocativeError } from '@locative/core'

/** A handler that answers a URL's query with JSON, and bad input with status 400 and the error's code and message. */
export function jsonHandler(
  answer: (query: URLSearchParams) => Promise<unknown>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      return Response.json(await answer(new URL(request.url).searchParams))
    } catch (error) {
      if (!(error instanceof LocativeError)) throw error
      return Response.json({ error: { code: error.code, message: error.message } }, { status: 400 })
    }
  }
}
