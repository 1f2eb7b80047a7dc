import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import { licencesIn } from '../../../packages/cli/src/notice.ts'
import { publishedManifest } from '../../postal-data/src/manifest.ts'
import { packAll, tarballOf } from './installing.ts'
import { packages } from './workspace.ts'

beforeAll(async () => {
  await packAll()
})

const packed = (name, path) => execFileSync('tar', ['-xzOf', tarballOf(name), `package/${path}`], { encoding: 'utf8' })
const licenceOf = (name) => JSON.parse(packed(name, 'package.json')).license.split(' AND ')

test.each(packages.filter(({ name }) => /^country-..$/.test(name)))('$name credits its data', async ({ name }) => {
  const notice = packed(name, 'dist/NOTICE.txt')
  for (const part of ['postal', 'towns']) {
    const { size, credit, licence } = (await import(`@locative/${name}/${part}`)).default
    if (size === 0) continue
    expect(notice).toContain(credit)
    expect(licenceOf(name)).toEqual(expect.arrayContaining(licencesIn(licence)))
    if (licence.includes('BSD')) expect(notice).toContain('Redistributions of source code must retain')
  }
  expect(licenceOf(name)).toContain('CC-BY-4.0')
})

test.each([
  ['country-world', 'dist', 'MIT CC-BY-4.0 Unicode-3.0', /Google[\s\S]*UNICODE LICENSE V3/],
  ['cli', 'dist', 'MIT CC-BY-4.0 Unicode-3.0', /Google[\s\S]*UNICODE LICENSE V3/],
  ['towns-world', 'dist', 'MIT CC-BY-4.0', /GeoNames \(geonames.org\)/],
  ['maps', 'dist/atlas', 'MIT CC-BY-4.0 ISC', /Natural Earth[\s\S]*GeoNames[\s\S]*Michael Bostock/],
])('%s credits its data', (name, folder, licences, words) => {
  const notice = packed(name, `${folder}/NOTICE.txt`)
  expect(notice).toMatch(words)
  expect(licenceOf(name)).toEqual(licences.split(' '))
  expect(licenceOf(name)).toEqual(expect.arrayContaining(licencesIn(notice.match(/^Licence: .*/gm).join())))
})

test('a published manifest names just the licences of what was built, and the workflow’s repository', () => {
  const root = scratchFolder()
  mkdirSync(join(root, 'de/dist'), { recursive: true })
  writeFileSync(join(root, 'de/dist/NOTICE.txt'), 'Not under the ODbL.\nLicence: CC BY 4.0\n')
  const manifest = { license: 'MIT AND CC-BY-4.0 AND ODbL-1.0' }
  expect(publishedManifest(manifest, root, 'de', {})).toEqual({ license: 'MIT AND CC-BY-4.0' })
  const workflow = { GITHUB_SERVER_URL: 'https://example.org', GITHUB_REPOSITORY: 'owner/name' }
  expect(publishedManifest({}, root, 'core', workflow)).toEqual({
    license: 'MIT',
    repository: { type: 'git', url: 'git+https://example.org/owner/name.git', directory: 'core' },
  })
})
