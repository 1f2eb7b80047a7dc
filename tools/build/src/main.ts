// Run in a package's folder once `dist` has its ES modules: `locative-build commonjs browser`.
import { joinBase } from './base.ts'
import { writeBrowserBuilds } from './browser.ts'
import { writeCommonJs, writeCommonJsBundles } from './commonjs.ts'
import { writeFacades } from './facades.ts'

const steps: Record<string, () => Promise<void>> = {
  commonjs: writeCommonJs,
  'commonjs-bundles': writeCommonJsBundles,
  // It loads TypeScript, which is slow, and few packages ask for it.
  declarations: async () => (await import('./declarations.ts')).bundleDeclarations(),
  facades: writeFacades,
  base: joinBase,
  browser: writeBrowserBuilds,
}

for (const name of process.argv.slice(2)) {
  const step = steps[name]
  if (!step) throw new Error(`Unknown build step "${name}". Use one of: ${Object.keys(steps).join(', ')}.`)
  await step()
}
