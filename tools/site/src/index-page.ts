import { posix } from 'node:path'
import { listSections } from './pages.ts'

export const indexFile = 'docs/manual.md'

/** The one page that links to all the others. */
export function indexPage(): string {
  const sections = listSections().map(({ title, pages }) => {
    const others = pages.filter(({ file }) => file !== indexFile)
    return `## ${title}\n\n${others.map((page) => `- [${page.title}](${posix.relative('docs', page.file)})\n`).join('')}`
  })
  return `# The manual

Start with the first guide. \`npm run docs\` builds these pages as a static site in \`.data/site\`, with search and an API
reference, and renews this list.

${sections.join('\n')}`
}
