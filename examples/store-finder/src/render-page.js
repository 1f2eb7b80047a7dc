import { directionsLink, getCountry } from '@locative/core'
import { html } from '@locative/core/html'
import { renderMap } from '@locative/maps'

/** Marks a folder as one that may be written again. */
export const generator = 'Locative store finder'

const link = (url, text) => (url ? html`<a href="${url}" rel="noopener">${text}</a>` : html`<span>${text}</span>`)

/** Only a plain number can be dialled. One with letters or an extension stays text. */
function phoneLink(phone) {
  const digits = phone.replace(/\(0\)|[\s()./-]/g, '')
  return link(/^\+?\d{3,17}$/.test(digits) && `tel:${digits}`, phone)
}

function websiteLink(website) {
  const url = /^https?:\/\//i.test(website) ? website : `https://${website}`
  const isWeb = /^https?:\/\/[^\s/@:]+\.[^\s/@]+(\/\S*)?$/i.test(url) && URL.canParse(url)
  return isWeb ? link(url, 'Website') : link(undefined, website)
}

function renderStore({ name, address, location, hours, phone, website, lat, lon, isRough }, id, isWorldwide) {
  // The address leads to the door, and the centre of its postal code does not.
  const directions = directionsLink(null, isRough ? location : { ...location, lat, lon })
  return html`<li data-feature="${id}" data-lat="${lat}" data-lon="${lon}" data-rough="${String(isRough)}">
    <h3>${name}</h3><span class="distance"></span>
    <p>${[address, isWorldwide && getCountry(location.country)?.name].filter(Boolean).join(', ')}</p>
    ${hours && html`<p class="hours">${hours}</p>`}
    <p class="actions">
      ${directions && link(directions, 'Directions')} ${phone && phoneLink(phone)} ${website && websiteLink(website)}
      <button type="button" aria-label="Map: ${name}">Map</button>
    </p>
  </li>`
}

function renderStoreMap(stores, streets) {
  const features = stores.map(({ name, address, lat, lon }, id) => ({
    wkt: `POINT(${lon} ${lat})`,
    attributes: { id, name, address },
  }))
  const style = {
    fill: '#0b6b53',
    strokeWidth: 2,
    radius: { plugin: 'clusterRadius' },
    label: { plugin: 'clusterCount' },
  }
  const definition = {
    title: 'Map of the stores',
    height: '100%',
    layers: [
      'offline',
      ...(streets ? ['osm'] : []),
      { name: 'stores', type: 'features', options: { features }, style, switcher: false },
    ],
    behaviours: {
      navigation: {},
      keyboard: {},
      zoomBar: {},
      attribution: {},
      ...(streets && { layerSwitcher: {} }),
      cluster: { distance: 28 },
      popup: { title: 'name', text: 'address' },
      highlight: { attribute: 'id' },
      zoomToFeatures: { maxZoom: 11 },
    },
  }
  return renderMap(definition, { settings: { offline: { url: './map/tiles.json' } } })
}

/** The whole page. Every path is relative, so the folder works under any URL. Its list needs no JavaScript. */
export function renderPage(stores, { title, streets, countries, credits, script, stylesheet }) {
  const unit = countries.length > 0 && countries.every((country) => ['us', 'gb'].includes(country)) ? 'mile' : 'km'
  const place = countries.join() === 'us' ? 'Town or ZIP code' : 'Town or postal code'
  const images = streets ? 'https://tile.openstreetmap.org' : ''
  const hasRoughPins = stores.some(({ isRough }) => isRough)
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width">
  <meta name="generator" content="${generator}">
  <meta http-equiv="content-security-policy" content="default-src 'self' data: blob: ${images}; script-src 'self'">
  <title>${title}</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="${stylesheet}">
  <script type="module" src="${script}"></script>
</head>
<body>
  <header>
    <h1>${title}</h1>
    <form role="search">
      <label for="q">${place}</label>
      <locative-search countries="${countries.join()}" autosubmit>
        <input id="q" name="q" type="search" maxlength="200">
      </locative-search>
      <button type="submit">Search</button>
      <button type="button" id="locate">Use my location</button>
    </form>
    <p id="message" role="alert"></p>
  </header>
  <aside aria-label="Map">${renderStoreMap(stores, streets)}</aside>
  <main>
    <h2 aria-live="polite">${stores.length === 1 ? '1 store' : `${stores.length} stores`}</h2>
    <ol data-unit="${unit}">${stores.map((store, id) => renderStore(store, id, countries.length > 1))}</ol>
    <button type="button" id="more" hidden>Show more stores</button>
    <p class="small-print">
      Distances are in a straight line. ${hasRoughPins && 'A pin may mark the neighbourhood and not the door.'}
      ${credits.join(' ')}
    </p>
  </main>
</body>
</html>
`
}
