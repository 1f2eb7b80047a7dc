import { basename, dirname, join, relative, sep } from 'node:path'
import { writeFile } from './files.ts'

const opening = /^(\/\*! .*\*\/\n)export default /

/** Whether a module is a credit and one default export, as `@locative/postal-store/build` writes data. */
export function isDataModule(source: string): boolean {
  return opening.test(source) && !/^import /m.test(source)
}

/**
 * Keeps the data in one CommonJS file, which both `import` and `require` reach. The ES module goes by way of the small
 * CommonJS one, since Node would scan a file that is imported directly for its exports.
 */
export function shareDataModule(file: string, source: string): void {
  const esModule = join('dist', file)
  const commonJs = join('dist/cjs', file)
  const data = commonJs.replace(/\.js$/, '.data.js')
  const path = relative(dirname(esModule), commonJs).replaceAll(sep, '/')

  writeFile(data, source.replace(opening, '$1module.exports = '))
  writeFile(
    commonJs,
    `Object.defineProperty(exports, '__esModule', { value: true })
exports.data = require('./${basename(data)}')
exports.default = exports.data
`,
  )
  writeFile(esModule, `import { data } from './${path}'\nexport default data\n`)
}
