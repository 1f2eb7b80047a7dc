import { AddressFields, PlaceSearch, useAddressForm } from '@locative/react'
import { StrictMode, useState } from 'react'

const components = { Input: (props) => <input {...props} className="mine" /> }

function Controlled({ initial, ...options }) {
  const [value, setValue] = useState(initial)
  return (
    <form>
      <AddressFields {...options} value={value} onChange={setValue} components={components} />
      <button type="button" onClick={() => setValue({ ...value, country: 'be' })}>
        Move
      </button>
      <button type="button" onClick={() => setValue(initial)}>
        Start again
      </button>
      <output>{JSON.stringify(value)}</output>
    </form>
  )
}

function Frozen(options) {
  return <AddressFields {...options} />
}

function Uncontrolled(options) {
  const [sent, setSent] = useState({})
  return (
    <form action={(data) => setSent(Object.fromEntries([...data].filter(([, text]) => text)))}>
      <AddressFields {...options} />
      <button type="submit">Send</button>
      <output>{JSON.stringify(sent)}</output>
    </form>
  )
}

function Headless(options) {
  const { fields, valid, validate, errors } = useAddressForm(options)
  return (
    <>
      {fields.map(({ field, label, props }) => (
        <input key={field} aria-label={label} {...props} />
      ))}
      <button type="button" onClick={validate}>
        Check
      </button>
      <output>{JSON.stringify({ valid, wrong: Object.keys(errors) })}</output>
    </>
  )
}

function Search(options) {
  const [place, setPlace] = useState({})
  return (
    <>
      <PlaceSearch {...options} onSelect={setPlace} />
      <output>{JSON.stringify(place)}</output>
    </>
  )
}

function Guarded(options) {
  const [sent, setSent] = useState([])
  function submit(event) {
    event.preventDefault()
    setSent([...sent, new FormData(event.target).get('location[postalCode]')])
  }
  return (
    <form noValidate onSubmit={submit}>
      <AddressFields {...options} />
      <AddressFields {...options} name="bill" className="bill" />
      <button type="submit">Send</button>
      <button type="submit" formNoValidate>
        Save draft
      </button>
      <output>{JSON.stringify(sent)}</output>
    </form>
  )
}

const pages = { Guarded, Controlled, Frozen, Uncontrolled, Headless, Search }

export function page(name, props) {
  const Page = pages[name]
  return (
    <StrictMode>
      <Page {...props} />
    </StrictMode>
  )
}
