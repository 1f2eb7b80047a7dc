// Makes dist/browser.js: both elements and their styles in one script, for a page with no bundler.
import { readFileSync } from 'node:fs'
import { build, transform } from 'esbuild'

// In a layer, the styles give way to any rule of the page's own.
const css = `@layer locative { ${readFileSync('style.css', 'utf8')} }`
const { code } = await transform(css, { loader: 'css', minify: true })

const contents = `
import './dist/element/index.js'
const sheet = new CSSStyleSheet()
sheet.replaceSync(${JSON.stringify(code)})
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
`

await build({
  stdin: { contents, resolveDir: '.' },
  outfile: 'dist/browser.js',
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
})
