const brand: unique symbol = Symbol.for('locative.error')

/** What every Locative package throws. The `code` is stable; the message names the cause and the cure. */
export class LocativeError extends Error {
  override readonly name: string = 'LocativeError'
  readonly code: string

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
    Object.defineProperty(this, brand, { value: true })
  }

  // Keeps `instanceof` true for an error made by another copy of core.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must keep the ordinary prototype test
    if (this !== LocativeError) return Error[Symbol.hasInstance].call(this, value)
    return brand in Object(value)
  }
}
