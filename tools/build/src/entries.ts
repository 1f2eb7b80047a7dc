import { readFileSync } from 'node:fs'

/** The package's entry points, as paths in `dist` without their extension: `sql/index`. */
export function entryPoints(): string[] {
  const { exports }: { exports: Record<string, string | { default: string }> } = JSON.parse(
    readFileSync('package.json', 'utf8'),
  )
  return Object.values(exports)
    .map((target) => (typeof target === 'string' ? target : target.default))
    .flatMap((file) => /^\.\/dist\/(.*)\.js$/.exec(file)?.[1] ?? [])
}
