import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkHelp, loadHelp } from '../src/index.ts'
import { folderWith, get, samplePackages, valuesOf } from './folders.ts'

const { packages } = samplePackages()
const help = await loadHelp({ packages, siteUrl: '/site' })
const page = async (path, locale) => (await get(help, path, { locale, layout: ({ content }) => content })).body
const part = (markup, name) => new RegExp(`class="locative-help-${name}".*?</nav>`, 's').exec(markup)?.[0] ?? ''

test('the samples are sound', async () => {
  expect(await checkHelp(packages)).toEqual([])
})

test('the index is a tree by weight, which crosses packages', async () => {
  expect(valuesOf('data-help-topic', await page('/help'))).toEqual([
    'buses/readme',
    'buses/stops',
    'buses/shelters',
    'buses/fares',
    'trams/transfers',
    'trams/lines',
  ])
  expect(await page('/help/trams')).toContain('<h1>Trams; all of them</h1>')
})

test('a topic has breadcrumbs, and previous and next in reading order', async () => {
  const markup = await page('/help/buses/shelters')
  expect(valuesOf('href', part(markup, 'breadcrumbs'))).toEqual(['/help', '/help/buses', '/help/buses/stops'])
  expect(valuesOf('href', part(markup, 'pager'))).toEqual(['/help/buses/stops', '/help/buses/fares'])
  expect(markup).toContain('Glass<br>roofs')
  expect(part(await page('/help/trams/transfers'), 'pager')).toBe('')
})

test('relative links lead to topics and files, and code keeps its tokens', async () => {
  const markup = await page('/help/buses/stops')
  expect(markup).toContain('href="/help/buses/fares#day-pass"')
  expect(valuesOf('src', markup)).toEqual(['/help/buses/files/sign.svg'])
  expect(markup).toContain('<code>&#x26;path&#x26;</code>')
  expect(markup.match(/<h1/g)).toHaveLength(1)
  expect(await page('/help/buses/readme')).toContain('data-help-topic="buses/stops">stops</a>')
})

test('a page cannot run a script', async () => {
  const markup = await page('/help/buses/fares')
  expect(markup).toContain('href="/help/trams/lines"')
  expect(markup).not.toContain('alert')
})

test('translations fall back, page by page', async () => {
  const french = await page('/help/buses/stops', 'fr-BE')
  expect(french).toMatch(
    /<h1>Arrêts<\/h1>.*lang="fr".*Un horaire.*href="\/help\/buses\/fares".*src="\/help\/buses\/files\/sign.svg"/s,
  )
  expect(await page('/help/buses/fares', 'fr-BE')).toMatch(/Autobus.*Day pass/s)
  expect(await page('/help/buses/stops', 'de')).toContain('A timetable')
})

describe('an Advanced Help folder', () => {
  test('has its line breaks, stylesheet and topic tokens', async () => {
    const markup = await page('/help/trams/lines')
    expect(markup).toContain('<p>One<br>\ntwo</p>')
    expect(markup).toMatch(/<pre[^>]*>a\n\nb<\/pre>/)
    expect(markup.match(/<br>/g)).toHaveLength(1)
    expect(markup.match(/href="\/help\/buses\/stops"/g)).toHaveLength(2)
    expect(markup).toContain('<link rel="stylesheet" href="/help/trams/files/trams.css">')
  })

  test('has its path tokens in both forms', async () => {
    const markup = await page('/help/trams/transfers')
    expect(markup).toContain('<h1>Changing to a &quot;bus&quot;</h1>')
    expect(valuesOf('src', markup)).toEqual(Array(4).fill('/help/trams/files/copy.svg'))
    expect(markup.match(/href="\/site\/admin"/g)).toHaveLength(2)
  })

  test('has its translations', async () => {
    const markup = await page('/help/trams/transfers', 'nl')
    expect(markup).toContain('<h1>Overstappen</h1>')
    expect(valuesOf('src', markup)).toEqual([
      '/help/trams/files/copy.svg',
      '/help/trams/files/translations/nl/copy.svg',
    ])
  })
})

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text.replace('’', '\x92'), 'latin1')],
])('reads %s', async (_, encode) => {
  const root = folderWith({ 'a.help.ini': encode('[b]\r\nTitle = Café’s'), 'b.html': encode('Crème’s') })
  expect((await get(await loadHelp({ packages: [root] }), '/help/a/b')).body).toMatch(/<h1>Café’s<\/h1>.*Crème’s/s)
})

test('a package with only a README shows that', async () => {
  const root = folderWith({ 'plain/README.txt': 'a <b>' })
  expect((await get(await loadHelp({ packages: [join(root, 'plain')] }), '/help/plain/readme')).body).toContain(
    'a &#x3C;b>',
  )
})

test('search finds words by their start, without accents and in the reader’s language', async () => {
  expect(help.search('CAFE timetab')).toEqual([
    {
      id: 'buses/stops',
      title: 'Stops',
      packageTitle: 'Buses',
      url: '/help/buses/stops',
      excerpt: expect.stringContaining('every café'),
    },
  ])
  expect(help.search('horaire')).toEqual([])
  expect(help.search('horaire', { locale: 'fr' }).map(({ title }) => title)).toEqual(['Arrêts'])
  expect(await page('/help/_search?q=%22%3E%3Cb%3E')).not.toContain('<b>')
})

test('links show an icon, the title or any text', () => {
  expect(String(help.link('buses/stops', { locale: 'fr' }))).toMatch(
    /href="\/help\/buses\/stops" data-help-popup aria-label="Aide : Arrêts".*>\?</,
  )
  expect(String(help.link('buses', { show: 'title', popup: false }))).toBe(
    '<a class="locative-help-link" href="/help/buses">Buses</a>',
  )
  expect(String(help.link('buses', { text: '<More>' }))).toContain('>&lt;More&gt;<')
  expect(() => help.link('buses/nothing')).toThrow(/no help for "buses\/nothing".*buses\/fares/)
})

test('says what is wrong with a list of packages', async () => {
  await expect(loadHelp({ packages: [join(packages[0], 'absent')] })).rejects.toMatchObject({
    code: 'HELP_FOLDER_NOT_FOUND',
  })
  await expect(loadHelp({ packages: [packages[0], packages[0]] })).rejects.toThrow(/Pass \{ path, name \}/)
  const large = folderWith({ 'a.help.ini': '[b]\ntitle = B', 'b.html': 'x'.repeat(2_000_001) })
  await expect(loadHelp({ packages: [large] })).rejects.toMatchObject({ code: 'HELP_FILE_TOO_LARGE' })
})

test('a table’s cells carry their headings, which a phone shows beside them', async () => {
  const folder = folderWith({
    'index.json': { topics: { fares: { title: 'Fares' } } },
    'fares.md': '| ticket | `price` |\n| --- | --- |\n| day | 5 |',
  })
  const own = await loadHelp({ packages: [{ path: folder, name: 'buses' }] })
  expect(valuesOf('data-label', (await get(own, '/help/buses/fares')).body)).toEqual(['ticket', 'price'])
})
