import { createRequire } from 'node:module'
import type { Country } from '@locative/core'
import { coreRange, type Home } from './package.ts'

const cli: { version: string } = createRequire(import.meta.url)('../../package.json')

const tsconfig = {
  compilerOptions: {
    target: 'es2022',
    module: 'nodenext',
    types: [],
    strict: true,
    rewriteRelativeImportExtensions: true,
    declaration: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
}

const dataScripts = {
  build: 'tsc && npm run data -- --allow-empty',
  data: 'locative build-data data --out dist/postal.js',
  'data:sync': 'tsc && npm run data -- --fetch',
  // Without --allow-empty, this refuses to publish a package that has no postal data.
  prepublishOnly: 'npm test && npm run data',
}

const developing = `## Developing

\`\`\`sh
npm install
npm test
\`\`\`

The definition is in \`src/\`. Write real addresses into \`test/examples.js\`, and change the definition until they pass.
`

function aboutData({ code }: Country, packageName: string): string {
  return `\`${packageName}/postal\` exports the postal data, with its source, licence and coverage. Pass it to
\`createMemoryStore\` from \`@locative/postal-store\`. Towns are in \`@locative/towns-world/${code}\`.

${developing}
The build makes \`/postal\` from the files in \`data/\`, which Git ignores. \`npm run data:sync\` fetches them from GeoNames
(geonames.org, CC BY 4.0). For a file of your own, put it there and add \`--licence\` and \`--credit\` to the \`data\` script in
\`package.json\`. \`npm publish\` refuses to run without data.
`
}

/** A package that needs nothing but npm and TypeScript. Node's `require` loads its ES modules too. */
export function standaloneHome(country: Country, packageName: string): Home {
  const hasCodes = Boolean(country.postalCode)
  return {
    packageName,
    manifest: {
      version: '0.1.0',
      exports: {
        '.': './dist/index.js',
        ...(hasCodes && { './postal': './dist/postal.js' }),
        './package.json': './package.json',
      },
      scripts: {
        build: 'tsc',
        test: 'npm run build && node --test test/conformance.test.js',
        prepack: 'npm run build',
        ...(hasCodes && dataScripts),
      },
      devDependencies: { '@locative/cli': `^${cli.version}`, '@locative/core': coreRange, typescript: '^6.0.0' },
    },
    tests: { runner: "import { test } from 'node:test'", ending: 'js' },
    readme: hasCodes ? aboutData(country, packageName) : developing,
    files: {
      'tsconfig.json': `${JSON.stringify(tsconfig, null, 2)}\n`,
      '.gitignore': 'node_modules/\ndist/\n*.tgz\n\n# Postal data has its own licence.\n/data/\n',
    },
  }
}
