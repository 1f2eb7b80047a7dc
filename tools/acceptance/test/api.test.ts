import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { expect, test } from 'vitest'
import { entryPoints, packages } from './workspace.ts'

const scratch = scratchFolder()
// Every dedicated country has the surface of the US, which the conformance suite sees to.
const entries = packages
  .filter(({ name }) => !/^country-(?!us$|world$)/.test(name))
  .flatMap(({ name, manifest }) =>
    entryPoints(manifest).map(({ specifier, types }) => {
      const folder = join(workspaceRoot, 'packages', name)
      return { folder, types: join(folder, types), report: specifier.replace('@locative/', '').replaceAll('/', '.') }
    }),
  )

const configOf = ({ folder, types, report }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions: { module: 'nodenext', strict: true, skipLibCheck: true } } },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'draft'),
        // What a subpath's signatures refer to is in the report of the main entry.
        includeForgottenExports: !report.includes('.'),
      },
    },
  })
const compilerState = CompilerState.create(configOf(entries[0]), {
  additionalEntryPoints: entries.map(({ types }) => types),
})

test.each(entries)('$report has the promised signatures; for an addition, run npm test -- api -u', async (entry) => {
  Extractor.invoke(configOf(entry), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  })
  const [, declarations] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, `${entry.report}.api.md`), 'utf8'))
  const report = `${declarations.replace(/^ *\/\/.*\n/gm, '').trim()}\n`
  await expect(report).toMatchFileSnapshot(`../api/${entry.report}.txt`)
})
