import { readFileSync } from 'node:fs'
import { writeFile } from './files.ts'

const reExport = /^export \{([^}]*\w[^}]*)\} from ['"]\.\/([\w/-]+)\.js['"];$/gm

/** Gives the line that exports the names from a module's facade, and writes that facade. */
function throughFacade(entry: string, list: string, module: string): string {
  const names = list.match(/\w+/g) ?? []
  const facade = `facades/${entry}-${module.replaceAll('/', '-')}.js`
  const imports = `import { ${names.map((name) => `${name} as own_${name}`).join(', ')} } from '../${module}.js';\n`
  writeFile(`dist/${facade}`, imports + names.map((name) => `export const ${name} = own_${name};\n`).join(''))
  return `export { ${names.join(', ')} } from './${facade}';`
}

/**
 * esbuild loads at once every module that declares one of an index's exports, even when only a lazy chunk uses it. So
 * each export is declared anew in a small module of its own, which only those who import that name keep.
 */
export async function writeFacades(): Promise<void> {
  for (const entry of ['index', 'extend']) {
    const source = readFileSync(`dist/${entry}.js`, 'utf8')
    writeFile(
      `dist/${entry}.js`,
      source.replace(reExport, (_, list: string, module: string) => throughFacade(entry, list, module)),
    )
  }
}
