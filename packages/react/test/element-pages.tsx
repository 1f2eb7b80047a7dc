import { AddressElement, SearchElement } from '@locative/react/elements'
import { Activity, Fragment, StrictMode, Suspense, useState } from 'react'

const start = { country: 'us', street: '1 Main St' }

function Wrapped({ locator }) {
  const [value, setValue] = useState(start)
  const [found, setFound] = useState()
  return (
    <form>
      <SearchElement locator={locator} kinds={['province']} label="Find" onSelect={({ kind }) => setFound(kind)} />
      <AddressElement
        locator={locator}
        value={value}
        onChange={setValue}
        overrides={{ name: 'hidden' }}
        className="mine"
      />
      <output>{JSON.stringify({ value, found })}</output>
    </form>
  )
}

function Bare({ locator }) {
  return <locative-address locator={locator} value={start} />
}

function Toggled({ mode, children }) {
  const [isShown, setShown] = useState(mode === 'visible')
  return (
    <>
      <button type="button" onClick={() => setShown(!isShown)}>
        Toggle
      </button>
      <Activity mode={isShown ? 'visible' : 'hidden'}>{children}</Activity>
    </>
  )
}

const boundaries = {
  none: Fragment,
  Suspense,
  Activity: (props) => <Toggled mode="visible" {...props} />,
  'hidden Activity': (props) => <Toggled mode="hidden" {...props} />,
}

export function page({ name, boundary }, locator) {
  const [Page, Boundary] = [{ Wrapped, Bare }[name], boundaries[boundary]]
  return (
    <StrictMode>
      <div>
        <Boundary>
          <Page locator={locator} />
        </Boundary>
      </div>
    </StrictMode>
  )
}
