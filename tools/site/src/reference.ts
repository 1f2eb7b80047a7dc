import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageFolders, root } from './pages.ts'

interface Manifest {
  name: string
  exports: Record<string, string | { default: string }>
}

/** Every dedicated country has the surface of the US. */
const isListed = (folder: string): boolean => !/country-(?!us$|world$)/.test(folder)

/** What users import, such as `@locative/core/extend`, by its declaration file. */
export function listEntryPoints(): Map<string, string> {
  const entries = new Map<string, string>()
  for (const folder of packageFolders.filter(isListed)) {
    const { name, exports }: Manifest = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
    for (const [path, target] of Object.entries(exports)) {
      const file = typeof target === 'string' ? target : target.default
      if (!file.endsWith('.js') || file.includes('*') || file.endsWith('browser.js')) continue
      entries.set(join(root, folder, file.replace(/js$/, 'd.ts')), name + path.slice(1))
    }
  }
  return entries
}
