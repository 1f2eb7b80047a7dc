import { join } from 'node:path'
import { countries } from '@locative/country-world/lazy'
import ts from 'typescript'
import { expect, test } from 'vitest'

const file = join(import.meta.dirname, 'editor.ts').replaceAll('\\', '/')
const text = `import { formatLocation, type Location, listProvinces } from '@locative/core'
import { loadCountry } from '@locative/country-world/lazy'
formatLocation({ country: '' })
listProvinces('')
loadCountry('')
declare const anything: string
const locations: Location[] = [{ country: anything }, { country: 'BE' }, { country: 'xz' }]
export const codes: string[] = locations.map(({ country }) => country.toUpperCase())
`
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [], lib: ['lib.es2023.d.ts'] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
})

test('an editor offers exactly the codes that have a baseline', () => {
  const offers = [...text.matchAll(/''/g)].map(({ index }) =>
    editor
      .getCompletionsAtPosition(file, index + 1, {})
      .entries.map(({ name }) => name)
      .sort(),
  )
  const codes = countries.map(({ code }) => code).sort()
  expect(offers).toEqual([codes, codes, codes])
})

test('any string still compiles', () => {
  expect(editor.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([])
})
