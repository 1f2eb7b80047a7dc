// Run after `changeset version`. A package is tested only with the siblings of its own release, and may use what is new
// in them, but Changesets leaves a peer's range alone while the new version still fits it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

const manifests = readdirSync('packages').map((name) => {
  const path = `packages/${name}/package.json`
  return { path, manifest: JSON.parse(readFileSync(path, 'utf8')) }
})
const versions = new Map(manifests.map(({ manifest }) => [manifest.name, manifest.version]))

for (const { path, manifest } of manifests) {
  const siblings = Object.keys(manifest.peerDependencies ?? {}).filter((name) => versions.has(name))
  for (const name of siblings) manifest.peerDependencies[name] = `^${versions.get(name)}`
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`)
}
