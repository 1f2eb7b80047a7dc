import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { type Country, formatLocation, LocativeError } from '@locative/core'
import { licencesIn, licenseField } from '../notice.ts'
import type { Draft } from './draft.ts'
import { block, quote } from './literal.ts'
import { type Files, sourceFiles } from './sources.ts'

/** What differs between a package of its own and one in Locative's repository. */
export interface Home {
  packageName: string
  /** The manifest's `exports`, `scripts`, `devDependencies` and whatever else is not the same everywhere. */
  manifest: object
  /** The import that gives `test`, and the ending of test files. */
  tests: { runner: string; ending: 'js' | 'ts' }
  /** The end of the README. */
  readme: string
  files: Files
}

const core: { version: string; engines: object } = createRequire(import.meta.url)('@locative/core/package.json')

/** The versions of core that a new package works with. */
export const coreRange: string = `^${core.version}`

/** A new package starts from the baseline's data, so it has the baseline's notice. */
const baselineNotice = (): string => readFileSync(new URL('../../dist/NOTICE.txt', import.meta.url), 'utf8')

function manifestOf({ name }: Country, home: Home): string {
  const manifest = {
    name: home.packageName,
    version: '0.0.0',
    description: `${name}: addresses and postal codes for Locative`,
    keywords: ['locative-country', 'address', 'postal-code'],
    license: licenseField(
      licencesIn(
        baselineNotice()
          .match(/^Licence: .*/gm)
          ?.join() ?? '',
      ),
    ),
    type: 'module',
    sideEffects: ['./dist/index.js'],
    engines: core.engines,
    files: ['dist', 'NOTICE.txt'],
    peerDependencies: { '@locative/core': coreRange },
    ...home.manifest,
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
}

function readmeOf({ country, examples }: Draft, { packageName, readme }: Home): string {
  const address = { country: country.code, ...examples[0]?.parsed }
  return `# ${packageName}

Addresses and postal codes of ${country.name}, for Locative. Importing the package registers the country.

\`\`\`sh
npm install @locative/core ${packageName}
\`\`\`

\`\`\`ts
import ${quote(packageName)}
import { formatLocation } from '@locative/core'

const address = ${block(address)}
console.log(formatLocation(address, { style: 'single' })) // ${formatLocation(address, { style: 'single' })}
\`\`\`

The address format is from Google's address metadata, CC BY 4.0, and the names are from Unicode CLDR. See \`NOTICE.txt\`.

${readme}`
}

function testFiles({ country, examples }: Draft, { packageName, tests }: Home): Files {
  const imports = [
    tests.runner,
    "import { conformanceChecks } from '@locative/core/testing'",
    `import country from '${packageName}'`,
    country.postalCode && `import dataset from '${packageName}/postal'`,
    `import { examples } from './examples.${tests.ending}'`,
  ]
  const parts = country.postalCode ? '{ dataset, examples }' : '{ examples }'
  return {
    [`test/conformance.test.${tests.ending}`]: `${imports.filter(Boolean).join('\n')}

for (const { name, run } of conformanceChecks(country, ${parts})) test(name, run)
`,
    [`test/examples.${tests.ending}`]: `// Replace this with addresses as people write them: with a flat, with a post box, in lower case, with no commas.
// An address that should be refused names its wrong fields, as in invalid: ['postalCode'].
export const examples = ${block(examples)}
`,
  }
}

/** Every file of a new package. */
export function packageFiles(draft: Draft, home: Home): Files {
  return {
    'package.json': manifestOf(draft.country, home),
    'README.md': readmeOf(draft, home),
    'NOTICE.txt': baselineNotice(),
    ...sourceFiles(draft),
    ...testFiles(draft, home),
    ...home.files,
  }
}

/** Refuses a folder that holds anything but a Git repository, so that no work is overwritten. */
export function checkFolderIsFree(folder: string): void {
  if (!existsSync(folder)) return
  if (statSync(folder).isDirectory() && readdirSync(folder).every((name) => name === '.git')) return
  throw new LocativeError('FOLDER_EXISTS', `${folder} exists already. A new package needs a new or empty folder.`)
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}
