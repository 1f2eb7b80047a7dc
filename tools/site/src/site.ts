import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, posix, resolve } from 'node:path'
import { Application, Converter, ReflectionKind } from 'typedoc'
import { listOtherPages, listSections, root, type Section } from './pages.ts'
import { listEntryPoints } from './reference.ts'

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/**
 * A page's text, with its links made fit for a site. The files that it links to are staged with it. A link to a folder
 * goes to that folder's README, as on a code host, or else is plain text.
 */
function stageLinks(page: string, stage: string): string {
  const text = readFileSync(join(root, page), 'utf8')
  return text.replace(/\[([^[\]]*)\]\(([\w./-]+)\)/g, (whole, label: string, link: string) => {
    const target = join(dirname(page), link)
    const found = statSync(join(root, target), { throwIfNoEntry: false })
    if (found?.isDirectory()) {
      return existsSync(join(root, target, 'README.md')) ? `[${label}](${posix.join(link, 'README.md')})` : label
    }
    if (found && !target.endsWith('.md')) cpSync(join(root, target), join(stage, target))
    return whole
  })
}

/** TypeDoc takes titles and nesting from front matter. So it gets copies that have some, in the same folders. */
function stageSection({ title, pages }: Section, at: number, stage: string): string {
  for (const page of pages) {
    const text = stageLinks(page.file, stage)
    write(join(stage, page.file), `---\ntitle: ${JSON.stringify(page.title)}\n---\n${text}`)
  }
  const file = join(stage, `section-${at}.md`)
  const children = JSON.stringify(pages.map((page) => `./${page.file}`))
  const links = pages.map((page) => `- [${page.title}](./${page.file})\n`).join('')
  write(file, `---\ntitle: ${JSON.stringify(title)}\ngroup: Manual\nchildren: ${children}\n---\n# ${title}\n\n${links}`)
  return file
}

function stageManual(stage: string): string[] {
  write(join(stage, 'README.md'), stageLinks('README.md', stage))
  const sections = [...listSections(), { title: 'Packages and examples', pages: listOtherPages() }]
  return sections.map((section, at) => stageSection(section, at, stage))
}

async function render(stage: string, out: string): Promise<void> {
  const entries = listEntryPoints()
  const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: true }
  write(join(stage, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [...entries.keys()] }))
  const app = await Application.bootstrapWithPlugins({
    name: 'Locative',
    tsconfig: join(stage, 'tsconfig.json'),
    entryPoints: [...entries.keys()],
    readme: join(stage, 'README.md'),
    projectDocuments: stageManual(stage),
    sort: ['documents-first', 'alphabetical-ignoring-documents'],
    sortEntryPoints: false,
    groupOrder: ['Manual', 'Functions', 'Variables', 'Classes', '*'],
    navigation: { includeFolders: false },
    searchInDocuments: true,
    searchInComments: true,
    highlightLanguages: [
      'ts',
      'tsx',
      'js',
      'json',
      'html',
      'css',
      'sh',
      'sql',
      'ini',
      'vue',
      'svelte',
      'prisma',
      'yaml',
    ],
    ignoredHighlightLanguages: ['csv'],
    excludeExternals: true,
    disableSources: true,
    skipErrorChecking: true,
    validation: { notExported: false },
    logLevel: 'Warn',
  })
  // A module is named as users import it.
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName
    reflection.name = entries.get(resolve(file ?? '')) ?? reflection.name
  })
  const project = await app.convert()
  if (project) await app.generateDocs(project, out)
  if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error('The site has the faults listed above.')
}

/** Writes the manual, and a reference made from the doc comments of the built packages. */
export async function buildSite(out: string): Promise<void> {
  const stage = mkdtempSync(join(tmpdir(), 'locative-site-'))
  try {
    await render(stage, out)
  } finally {
    rmSync(stage, { recursive: true })
  }
}
