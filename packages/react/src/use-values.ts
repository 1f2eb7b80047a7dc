import type { NormalizedLocation } from '@locative/core'
import { fromFormValues, type LocationFormValues, type LocationInput, toFormValues } from '@locative/forms'
import { useState } from 'react'
import { useLatest } from './lifecycle.ts'

/** The options that make a form controlled or not. */
export interface ValueOptions {
  /** Makes the form controlled. */
  value?: LocationInput | null | undefined
  /** What an uncontrolled form starts with, and goes back to when its `<form>` is reset. */
  defaultValue?: LocationInput | null | undefined
  /** Gets the address as it is typed, with the province as its code. */
  onChange?: ((location: NormalizedLocation) => void) | undefined
}

interface Values {
  values: LocationFormValues
  /** Changes with every write, even one that a controlling parent refuses. */
  written: LocationFormValues
  read(): LocationFormValues
  write(changes: LocationFormValues): void
  reset(): void
}

const keyOf = (values: LocationFormValues): string => JSON.stringify(fromFormValues(values))

export function useValues(options: ValueOptions): Values {
  const { value, defaultValue } = options
  const [written, setWritten] = useState(() => toFormValues(value ?? defaultValue ?? {}))
  const given = value === undefined ? written : toFormValues(value ?? {})
  // The parent hands back `50` for a latitude typed as `50.`, and the text must stay as it is.
  const values = keyOf(given) === keyOf(written) ? written : given
  const latest = useLatest(values)
  const latestOptions = useLatest(options)

  function replace(next: LocationFormValues): void {
    const isNews = keyOf(next) !== keyOf(latest.current)
    latest.current = next
    setWritten(next)
    if (isNews) latestOptions.current.onChange?.(fromFormValues(next))
  }

  return {
    values,
    written,
    read: () => latest.current,
    write: (changes) => replace({ ...latest.current, ...changes }),
    reset() {
      const { value, defaultValue } = latestOptions.current
      // A controlled form renders again too, since the browser has reset its selects.
      replace(value === undefined ? toFormValues(defaultValue ?? {}) : { ...latest.current })
    },
  }
}
