import type { Country } from '@locative/core'
import type { Home } from '../../../packages/cli/src/scaffold/package.ts'

function entryPoint(name: string): object {
  return { 'module-sync': `./dist/${name}.js`, require: `./dist/cjs/${name}.js`, default: `./dist/${name}.js` }
}

/** A package in this repository, which also has towns, CommonJS and a script for browsers. */
export function workspaceHome({ code, postalCode }: Country): Home {
  const packageName = `@locative/country-${code}`
  const postalData = `\`${packageName}/postal\` exports the postal data, with its source, date and coverage. `
  // Naming its own file here is what lets a sync of this country rebuild no other.
  const inputs = ['$TURBO_EXTENDS$', `$TURBO_ROOT$/.geonames/${code.toUpperCase()}.*`]
  return {
    packageName,
    manifest: {
      sideEffects: ['./dist/index.js', './dist/browser.js'],
      exports: {
        '.': entryPoint('index'),
        ...(postalCode && { './postal': entryPoint('postal') }),
        './towns': entryPoint('towns'),
        './package.json': './package.json',
      },
      scripts: {
        build: 'rimraf dist && tsc && locative-postal-data && locative-build commonjs browser',
        prepack: `npm run -s --prefix ../.. prepare-pack -- ${packageName}`,
      },
      publishConfig: { access: 'public' },
      devDependencies: {
        '@locative/build': 'workspace:*',
        '@locative/core': 'workspace:*',
        '@locative/postal-data': 'workspace:*',
      },
    },
    tests: { runner: "import { test } from 'vitest'", ending: 'ts' },
    readme: `${postalCode ? postalData : ''}\`${packageName}/towns\`
exports the towns. Published versions have their data from GeoNames (geonames.org), CC BY 4.0.
`,
    files: {
      'tsconfig.json': '{ "extends": "../../tsconfig.base.json" }\n',
      'turbo.json': JSON.stringify({ extends: ['//'], tasks: { build: { inputs } } }),
    },
  }
}
