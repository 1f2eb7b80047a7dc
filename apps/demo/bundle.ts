import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { build as buildStyles, type Plugin } from 'esbuild'
import { build as buildScripts } from 'rolldown'
import subsetFont from 'subset-font'
import type { AssetManifest } from './src/site/assets.ts'

const folder = 'dist/public'

/** The maps package loads each plug-in by itself. Those of the search page travel as one file, with all that they import. */
const usualMap = [
  'create',
  'offline/layer',
  'layers/(features|viewport|xyz)',
  'styles/(apply|cluster-count|cluster-radius)',
  'behaviours/(attribution|full-screen|highlight|keyboard|layer-switcher|navigation|popup|radius|scale)',
  'behaviours/(search-area|spread|tooltip|zoom-bar|zoom-to-bounds|zoom-to-features)',
]
const isUsualMap = new RegExp(`/maps/dist/client/(${usualMap.join('|')})\\.js$`)

await buildScripts({
  input: { site: 'src/browser/main.ts' },
  preserveEntrySignatures: false,
  checks: { ineffectiveDynamicImport: false },
  output: {
    dir: folder,
    entryFileNames: '[name]-[hash].js',
    minify: true,
    comments: false,
    codeSplitting: {
      groups: [
        { name: 'site', tags: ['$initial'], priority: 1 },
        { name: 'map', test: (id) => isUsualMap.test(id.replaceAll('\\', '/')) },
      ],
    },
  },
})

/** Every page loads the Latin font. Without the weights and the optional features that the site never uses, it is half the size. */
const slimFont: Plugin = {
  name: 'slim-font',
  setup(build) {
    build.onLoad({ filter: /inter-latin-wght-normal\.woff2$/ }, async ({ path }) => {
      const everyCharacter = String.fromCharCode(...Array(0x2300).keys())
      const variationAxes = { wght: { min: 400, max: 750 } }
      const options = { targetFormat: 'woff2', variationAxes, keepFeatures: ['kern', 'mark', 'tnum'] } as const
      const contents = await subsetFont(readFileSync(path), everyCharacter, options)
      return { contents, loader: 'file' }
    })
  },
}

await buildStyles({
  entryPoints: ['src/browser/site.css'],
  entryNames: '[name]-[hash]',
  outdir: folder,
  bundle: true,
  minify: true,
  loader: { '.woff2': 'file' },
  plugins: [slimFont],
})

const files = readdirSync(folder)
const compressed = files.filter((name) => /\.(js|css)$/.test(name))
for (const name of compressed) {
  const content = readFileSync(join(folder, name))
  writeFileSync(join(folder, `${name}.br`), brotliCompressSync(content))
  writeFileSync(join(folder, `${name}.gzip`), gzipSync(content, { level: 9 }))
}

function entry(ending: string): string {
  const found = files.filter((name) => name.startsWith('site-') && name.endsWith(ending))
  if (found.length !== 1 || !found[0]) throw new Error(`The build made ${found.length} files site-*${ending}.`)
  return found[0]
}
const manifest: AssetManifest = { script: entry('.js'), styles: entry('.css'), files, compressed }
writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest))
