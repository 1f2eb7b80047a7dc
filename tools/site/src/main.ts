import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { indexFile, indexPage } from './index-page.ts'
import { root } from './pages.ts'
import { buildSite } from './site.ts'

const out = resolve(process.argv[2] ?? join(root, '.data/site'))
writeFileSync(join(root, indexFile), indexPage())
await buildSite(out)
console.log(`Open ${join(out, 'index.html')}, or put its folder on any web server.`)
