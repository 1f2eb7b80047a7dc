import { examplesIn, filesIn, packages, read } from './workspace.ts'

const readmes = ['README.md', ...packages.map(({ name }) => `packages/${name}/README.md`)]

/** The examples that must print what their comments say. The steps of the first guide build on each other. */
export const runningExamples = [
  ...readmes.flatMap((page) => examplesIn(page).map((code, at) => ({ name: `${page} ${at + 1}`, code }))),
  { name: 'docs/getting-started.md', code: examplesIn('docs/getting-started.md').join('\n') },
]

export const helpExamples = packages
  .filter(({ manifest }) => manifest.files.includes('help'))
  .flatMap(({ name }) => filesIn(`packages/${name}/help`, /\.md$/))
  .flatMap((page) => examplesIn(page).map((code, at) => ({ name: `${page} ${at + 1}`, code })))

/** Each doc comment's `@example`, with the name that it documents. */
export const commentExamples = packages
  .flatMap(({ name }) => filesIn(`packages/${name}`, /^src\/.*\.tsx?$/))
  .flatMap((file) =>
    [...read(file).matchAll(/\* @example(.*?)\*\/\s*(?:(?:export|async|function|const|class|interface) )*(\w+)/gs)].map(
      ([, comment, documents], at) => {
        const [, language, code] = /```(tsx?|html)\n(.*?)```/s.exec(comment.replace(/^ *\* ?/gm, '')) ?? []
        if (!code) throw new Error(`The example of ${documents} in ${file} has no fenced block.`)
        return { name: `${file} ${at + 1}`, documents, language, code }
      },
    ),
  )

/** What an example says that it prints: the comment that ends each `console.log`, and the comment lines right below. */
export function promisedOutput(code) {
  const logs = [...code.matchAll(/console\.log\(.*?\)(?: \/\/ (.*))?\n((?: *\/\/.*\n)*)/g)]
  return logs.map(([, trailing = '', below]) => `${trailing}\n${below.replace(/^ *\/\//gm, '')}`).join('\n')
}
