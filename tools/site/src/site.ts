import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { Application, Converter, ReflectionKind } from 'typedoc'
import { listOtherPages, listSections, root, type Section } from './pages.ts'
import { listEntryPoints } from './reference.ts'

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** A link to a folder opens its README on a code host, but a site must name the file. */
function withFileLinks(text: string): string {
  return text.replace(/\]\(((?:\.\.\/)*(?:(?:packages|examples)\/)?[\w-]+)\)/g, (link, path: string) =>
    path.endsWith('LICENSE') ? link : `](${path}/README.md)`,
  )
}

/** TypeDoc takes titles and nesting from front matter. So it gets copies that have some, in the same folders. */
function stageSection({ title, pages }: Section, at: number, stage: string): string {
  for (const page of pages) {
    const text = withFileLinks(readFileSync(join(root, page.file), 'utf8'))
    write(join(stage, page.file), `---\ntitle: ${JSON.stringify(page.title)}\n---\n${text}`)
    stageLinkedFiles(page.file, stage)
  }
  const file = join(stage, `section-${at}.md`)
  const children = JSON.stringify(pages.map((page) => `./${page.file}`))
  const links = pages.map((page) => `- [${page.title}](./${page.file})\n`).join('')
  write(file, `---\ntitle: ${JSON.stringify(title)}\ngroup: Manual\nchildren: ${children}\n---\n# ${title}\n\n${links}`)
  return file
}

/** The source files and pictures that a page links to go into the site with it. */
function stageLinkedFiles(page: string, stage: string): void {
  for (const [, link = ''] of readFileSync(join(root, page), 'utf8').matchAll(/\]\(([\w./-]+)\)/g)) {
    const file = join(dirname(page), link)
    const isFile = statSync(join(root, file), { throwIfNoEntry: false })?.isFile()
    if (isFile && !file.endsWith('.md')) cpSync(join(root, file), join(stage, file))
  }
}

function stageManual(stage: string): string[] {
  write(join(stage, 'README.md'), withFileLinks(readFileSync(join(root, 'README.md'), 'utf8')))
  stageLinkedFiles('README.md', stage)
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
