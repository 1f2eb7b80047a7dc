import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const root: string = resolve(import.meta.dirname, '../../..')

/** A page of the manual. `file` is its path from the root. */
export interface Page {
  title: string
  file: string
}

/** The pages of one `index.json`. */
export interface Section {
  title: string
  pages: Page[]
}

interface Listed {
  title: string
  weight?: number
}

interface Index {
  settings: Listed
  topics: Record<string, Listed>
}

const byWeight = (a: Listed, b: Listed): number => (a.weight ?? 0) - (b.weight ?? 0)

export const packageFolders: string[] = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)

function sectionIn(folder: string): Section & Listed {
  const { settings, topics }: Index = JSON.parse(readFileSync(join(root, folder, 'index.json'), 'utf8'))
  const pages = Object.entries(topics).map(([name, topic]) => ({ ...topic, file: `${folder}/${name}.md` }))
  return { ...settings, pages: pages.sort(byWeight) }
}

/** The guides, every package's help, and last the demo's. */
export function listSections(): Section[] {
  const folders = ['docs', ...packageFolders.map((folder) => `${folder}/help`)]
  const sections = folders.filter((folder) => existsSync(join(root, folder, 'index.json'))).map(sectionIn)
  return [...sections.sort(byWeight), { ...sectionIn('apps/demo/help'), title: 'The demo' }]
}

/** Pages that stand beside code, outside any index. */
export function listOtherPages(): Page[] {
  const examples = readdirSync(join(root, 'examples')).map((name) => `examples/${name}`)
  return ['CONTRIBUTING.md', ...[...examples, ...packageFolders].map((folder) => `${folder}/README.md`)].map(
    (file) => ({
      file,
      title: /^# (.*)/.exec(readFileSync(join(root, file), 'utf8'))?.[1] ?? file,
    }),
  )
}
