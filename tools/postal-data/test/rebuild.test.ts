import { readFileSync } from 'node:fs'
import { join, matchesGlob } from 'node:path'
import { expect, test } from 'vitest'
import { countryPackages, importCountry, root } from '../src/countries.ts'

function watches(folder, file) {
  const { inputs } = JSON.parse(readFileSync(join(folder, 'turbo.json'), 'utf8')).tasks.build
  return inputs.some((input) => matchesGlob(`$TURBO_ROOT$/.geonames/${file}`, input))
}

test('a synced postal file rebuilds its own country, and nothing else', async () => {
  const packages = [...countryPackages(), join(root, 'packages/towns-world'), join(root, 'tools/postal-data')]
  for (const folder of countryPackages()) {
    const { code, geonames } = await importCountry(folder)
    for (const name of geonames ? (geonames.files ?? [code.toUpperCase()]) : []) {
      expect(packages.filter((other) => watches(other, `${name}.zip`))).toEqual([folder])
    }
  }
})
