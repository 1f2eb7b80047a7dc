import '@locative/country-us'
import { execFile, execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer, request as forward } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { connect } from 'node:net'
import { basename, join } from 'node:path'
import { pipeline } from 'node:stream'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { fetchGeoNames, geoNamesFiles, readPostalFile } from '@locative/postal-store/import'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { describeUnless } from '@locative/test-kit/needs'
import { zipSync } from 'fflate'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { fetchCities } from '../src/fetch-cities.ts'

const rowOf = (country, code, place) => `${country}\t${code}\t${place}\t\t\t\t\t\t\t7\t151\t4\n`
const archive = zipSync({ 'IS.txt': Buffer.from(rowOf('IS', '600', 'Akureyri')) })

beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy']) {
    vi.stubEnv(name, undefined)
    vi.stubEnv(name.toUpperCase(), undefined)
  }
})
afterEach(() => void vi.unstubAllEnvs())

async function hostOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `127.0.0.1:${server.address().port}`
}

/** A mirror that gives these answers in turn, and then the file. */
async function mirrorWith(answers = [], file = archive) {
  const times = []
  const server = createServer((_, response) => {
    const answer = answers[times.push(Date.now()) - 1]
    if (typeof answer === 'number') response.writeHead(answer).end()
    else if (answer) answer(response)
    else response.end(file)
  })
  return { mirror: `http://${await hostOf(server)}`, times }
}

async function startProxy() {
  const asked = []
  const server = createServer(({ url, headers }, response) => {
    asked.push({ url, password: headers['proxy-authorization'] })
    forward(url, (answer) => pipeline(answer, response.writeHead(answer.statusCode, answer.headers), () => {})).end()
  }).on('connect', ({ url, headers }, socket) => {
    asked.push({ url, password: headers['proxy-authorization'] })
    const target = connect(Number(url.split(':')[1]), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    for (const end of [socket, target]) end.on('error', () => {})
    socket.pipe(target).pipe(socket)
  })
  return { host: await hostOf(server), asked }
}

const sync = (mirror, options) => fetchGeoNames('is', { folder: scratchFolder(), mirror, ...options })

const cutShort = (response) =>
  response.writeHead(200, { 'content-length': archive.length }).write(archive.slice(0, 20), () => response.destroy())

describe('a download', () => {
  test.each([
    ['a 503', 503, 450],
    ['a connection that is cut', cutShort, 450],
    ['the pause that a server asks for', (response) => response.writeHead(429, { 'retry-after': '1' }).end(), 950],
  ])('is tried again after %s', async (_, answer, pause) => {
    const { mirror, times } = await mirrorWith([answer])
    const [file] = await sync(mirror)
    expect(readFileSync(file)).toEqual(Buffer.from(archive))
    expect(times[1] - times[0]).toBeGreaterThan(pause)
  })

  test('is not tried again after a 404, and no more often than asked', async () => {
    const lacking = await mirrorWith([404])
    await expect(sync(lacking.mirror)).rejects.toThrow(/answered 404/)
    const busy = await mirrorWith([503, 503])
    const folder = scratchFolder()
    await expect(sync(busy.mirror, { retries: 1, folder })).rejects.toThrow(/answered 503/)
    expect([lacking.times.length, busy.times.length, readdirSync(folder)]).toEqual([1, 2, []])
  })

  test('ends during a pause, at its time limit or its signal', async () => {
    const patient = (response) => response.writeHead(503, { 'retry-after': '60' }).end()
    const { mirror } = await mirrorWith([patient, patient])
    await expect(sync(mirror, { timeout: 100 })).rejects.toThrow(/Cannot fetch IS.*timeout/)
    await expect(sync(mirror, { signal: AbortSignal.timeout(100) })).rejects.toMatchObject({ name: 'TimeoutError' })
  })
})

describe('a proxy', () => {
  test('is used, for the towns too, unless NO_PROXY names the host', async () => {
    const { host, asked } = await startProxy()
    const { mirror } = await mirrorWith([undefined, 404])
    vi.stubEnv('http_proxy', host)
    await sync(mirror)
    expect(await fetchCities(scratchFolder(), mirror)).toBeNull()
    vi.stubEnv('NO_PROXY', 'intranet, 127.0.0.1')
    await sync(mirror)
    expect(asked.map(({ url }) => url)).toEqual([`${mirror}/IS.zip`, `${mirror}/cities500.zip`])
  })

  test('follows a redirect, and is tried again after a 503 and a cut', async () => {
    const { host, asked } = await startProxy()
    const moved = (response) => response.writeHead(302, { location: '/moved.zip' }).end()
    const { mirror } = await mirrorWith([503, cutShort, moved])
    vi.stubEnv('HTTP_PROXY', `http://${host}`)
    vi.stubEnv('NO_PROXY', '27.0.0.1,127.0.0.1:1')
    expect(readFileSync((await sync(mirror))[0])).toEqual(Buffer.from(archive))
    expect(asked.map(({ url }) => basename(url))).toEqual(['IS.zip', 'IS.zip', 'IS.zip', 'moved.zip'])
  })

  test('that is no web proxy is refused by its variable’s name, without its password', async () => {
    const { mirror } = await mirrorWith()
    vi.stubEnv('HTTP_PROXY', 'socks5://me:secret@127.0.0.1:1')
    await expect(sync(mirror)).rejects.toThrow(/^(?!.*secret).*HTTP_PROXY is no http or https URL/)
    vi.stubEnv('HTTP_PROXY', undefined)
    vi.stubEnv('HTTPS_PROXY', 'socks5://127.0.0.1:1')
    expect(await sync(mirror)).toHaveLength(1)
  })

  describeUnless(
    spawnSync('openssl', ['version']).error ? 'no openssl to make a certificate' : null,
    'with TLS',
    () => {
      test('in HTTPS_PROXY carries "locative sync" to a secure mirror', async () => {
        const folder = scratchFolder()
        const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')]
        const certificate = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=mirror -addext subjectAltName=IP:127.0.0.1'
        execFileSync('openssl', [...certificate.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' })
        const tls = { key: readFileSync(key), cert: readFileSync(cert) }
        const mirror = await hostOf(createTlsServer(tls, (_, response) => response.end(archive)))
        const { host, asked } = await startProxy()
        const { stdout, stderr } = await promisify(execFile)(
          process.execPath,
          [
            join(workspaceRoot, 'packages/cli/bin.js'),
            'sync',
            'is',
            '--db',
            'a.sqlite',
            '--mirror',
            `https://${mirror}`,
          ],
          { cwd: folder, env: { ...process.env, HTTPS_PROXY: `http://me:secret@${host}`, NODE_EXTRA_CA_CERTS: cert } },
        )
        expect([stdout, stderr]).toEqual(['is: 1 postal codes\n', ''])
        expect(asked).toEqual([{ url: mirror, password: `Basic ${btoa('me:secret')}` }])
      })
    },
  )
})

test('the United States come with Micronesia and Palau, and without them from a mirror that lacks them', async () => {
  const mirror = scratchFolder()
  const codes = { US: '10001', PR: '00601', VI: '00801', GU: '96910', AS: '96799', MP: '96950' }
  for (const [name, code] of Object.entries(codes))
    writeFileSync(join(mirror, `${name}.txt`), rowOf(name, code, 'Town'))
  const folder = scratchFolder()
  expect(await fetchGeoNames('us', { folder, mirror })).toEqual(geoNamesFiles('us', folder))

  writeFileSync(join(mirror, 'FM.txt.gz'), gzipSync(rowOf('FM', '96941', 'Pohnpei')))
  writeFileSync(join(mirror, 'PW.txt'), rowOf('PW', '96940', 'Palau'))
  const files = await fetchGeoNames('us', { folder, mirror })
  expect(files.map((file) => basename(file)).slice(-2)).toEqual(['FM.txt.gz', 'PW.txt'])
  const { datasets } = await readPostalFile(files)
  expect(datasets).toMatchObject([{ country: 'us', size: 8, coverage: 'full' }])
  expect(datasets[0].columns.province).toEqual(expect.arrayContaining(['FM', 'PW']))
})
