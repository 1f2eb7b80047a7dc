import '@locative/forms/element/search'
import { distanceBetween } from '@locative/core'
import { loadTowns, places } from './places.js'

const [form, search, input, message, heading, list, more, locate] = [
  'form',
  'locative-search',
  '#q',
  '#message',
  'h2',
  'ol',
  '#more',
  '#locate',
].map((selector) => document.querySelector(selector))

const pageSize = 20
const { unit } = list.dataset
const countries = search.getAttribute('countries').split(',').filter(Boolean)
const allStores = heading.textContent
const stores = [...list.children].map((item) => ({
  item,
  lat: Number(item.dataset.lat),
  lon: Number(item.dataset.lon),
}))
// The search and the list do not wait for the map's code.
const map = import('./map.js')
let ordered = stores
let latest = 0

function showFirst(count) {
  list.replaceChildren(...ordered.slice(0, count).map(({ item }) => item))
  more.hidden = count >= ordered.length
}

function distanceText({ distance, item }) {
  const isRough = item.dataset.rough === 'true'
  const options = {
    style: 'unit',
    unit: unit === 'mile' ? 'mile' : 'kilometer',
    maximumFractionDigits: distance < 10 && !isRough ? 1 : 0,
  }
  return isRough && distance < 2 ? 'Nearby' : distance.toLocaleString('en', options)
}

/** Orders the stores by their distance from a place, or by name when there is none. */
async function showNear(origin, label) {
  const measure = (store) => ({ ...store, distance: distanceBetween(origin, store, unit).distance })
  ordered = origin ? stores.map(measure).sort((a, b) => a.distance - b.distance) : stores
  for (const store of ordered) store.item.querySelector('.distance').textContent = origin ? distanceText(store) : ''
  heading.textContent = origin ? `Near ${label}` : allStores
  message.textContent = ''
  showFirst(pageSize)
  list.parentElement.scrollTop = 0

  // The map shows the nearest store, and the next few unless they would shrink it to a dot.
  const isClose = ({ distance }) => distance <= Math.max(3 * ordered[0].distance, 30)
  const shown = origin ? [origin, ...ordered.slice(0, 5).filter(isClose)] : stores
  const { markOrigin, showPoints } = await map
  markOrigin(origin)
  await showPoints(shown)
}

async function find(text, chosen) {
  const turn = ++latest
  if (!text) return showNear()
  const found = chosen ? [chosen] : await places.search(text, { countries, limit: 1 }).catch(() => undefined)
  if (turn !== latest) return
  if (!found) message.textContent = 'The search cannot be loaded. Check your connection, and try again.'
  else if (found.length === 0) message.textContent = `We cannot find “${text}”. Try a town nearby, or a postal code.`
  else await showNear(found[0], found[0].label)
}

/** The search stands in the URL, so that it can be shared and Back works. */
function remember(text) {
  const url = new URL(location.href)
  if (text) url.searchParams.set('q', text)
  else url.searchParams.delete('q')
  if (url.href !== location.href) history.pushState(null, '', url)
}

function findFromUrl() {
  input.value = new URLSearchParams(location.search).get('q')?.slice(0, input.maxLength) ?? ''
  return find(input.value.trim())
}

search.locator = places
input.addEventListener('focus', loadTowns)
addEventListener('popstate', findFromUrl)

form.addEventListener('submit', (event) => {
  event.preventDefault()
  const text = input.value.trim()
  remember(text)
  void find(text, search.place?.label === text ? search.place : undefined)
})

locate.addEventListener('click', () => {
  const turn = ++latest
  function onFound({ coords }) {
    if (turn !== latest) return
    form.reset()
    remember('')
    void showNear({ lat: coords.latitude, lon: coords.longitude }, 'you')
  }
  function onRefused() {
    if (turn === latest) message.textContent = 'Your browser did not give your location. Type a town instead.'
  }
  navigator.geolocation.getCurrentPosition(onFound, onRefused, { timeout: 15_000 })
})

more.addEventListener('click', () => {
  const shown = list.children.length
  showFirst(shown + pageSize)
  list.children[shown].querySelector('a, button').focus()
})

list.addEventListener('click', async ({ target }) => {
  const store = target.matches('button') && stores.find(({ item }) => item.contains(target))
  if (!store) return
  document.querySelector('aside').scrollIntoView({ block: 'nearest' })
  await (await map).showPoints([store])
})

showFirst(pageSize)
if (new URLSearchParams(location.search).has('q')) void findFromUrl()
