import { LocativeAddress } from './address.ts'
import { define } from './lifecycle.ts'

define('locative-address', LocativeAddress)

export { LocativeSearch } from './search.ts'
export { LocativeAddress }

declare global {
  interface HTMLElementTagNameMap {
    'locative-address': LocativeAddress
  }
}
