import { execSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { fetchGeoNames } from '@locative/postal-store/import'
import { draftCountry, startingPoint } from '../../../packages/cli/src/scaffold/draft.ts'
import { checkFolderIsFree, packageFiles, writeFiles } from '../../../packages/cli/src/scaffold/package.ts'
import { workspaceHome } from './workspace.ts'

async function addCountry(): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { fetch: { type: 'boolean' }, name: { type: 'string' } },
  })
  const start = startingPoint(positionals[0] ?? '', values.name)
  const { code, name } = start
  const folder = `packages/country-${code}`
  checkFolderIsFree(folder)
  const syncFolder = process.env.LOCATIVE_GEONAMES_DIR ?? '.geonames'
  const draft = await draftCountry(start, values.fetch ? await fetchGeoNames(code, { folder: syncFolder }) : [])
  writeFiles(folder, packageFiles(draft, workspaceHome(draft.country)))
  writeFiles('.changeset', { [`country-${code}.md`]: `---\n'@locative/country-${code}': major\n---\n\nAdd ${name}.\n` })

  for (const command of [
    `biome check --write --unsafe ${folder}`,
    'npm run -s deps -- --no-frozen-lockfile',
    'npm run -s setup',
    'npm run -s docs:countries',
  ]) {
    execSync(command, { stdio: 'inherit' })
  }
  const sync = values.fetch || !start.postalCode ? '' : `npm run data:sync -- ${code}, then `
  console.log(`\n${name} is in ${folder}. Next: ${sync}npm start. See docs/adding-a-country.md.`)
}

try {
  await addCountry()
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
