/** How to tell a slow answer from none. */
export interface Signs {
  /** A number that changes whenever something is heard. */
  heard(): number
  /** Asks in another way whether an answer is on its way. It never rejects. */
  enquire?(): Promise<boolean>
}

const checksPerTimeout = 10
const checksPerEnquiry = 3

/** The error of a wait without any sign of life. */
export class Silence extends Error {}

/**
 * Waits for an answer for as long as there are signs of life, and for `timeout` milliseconds without one. It counts
 * checks rather than reading the clock, so that time in which this process was too busy to listen is no silence.
 */
export function unlessSilent<T>(answer: Promise<T>, timeout: number, signs: Signs): Promise<T> {
  return new Promise((resolve, reject) => {
    let heard = signs.heard()
    let quietChecks = 0
    let isEnquiring = false

    async function enquire(): Promise<void> {
      isEnquiring = true
      if (await signs.enquire?.()) quietChecks = 0
      isEnquiring = false
    }

    const timer = setInterval(() => {
      const before = heard
      heard = signs.heard()
      quietChecks = heard === before ? quietChecks + 1 : 0
      if (quietChecks === checksPerTimeout) {
        clearInterval(timer)
        reject(new Silence(`no answer for ${timeout / 1000} s`))
      } else if (quietChecks > 0 && quietChecks % checksPerEnquiry === 0 && !isEnquiring) void enquire()
    }, timeout / checksPerTimeout)
    answer.finally(() => clearInterval(timer)).then(resolve, reject)
  })
}
