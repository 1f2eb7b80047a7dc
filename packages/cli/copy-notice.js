import { copyFileSync } from 'node:fs'

// dist/baselines.js holds all of country-world's data, and new-country passes this notice on with it.
copyFileSync('node_modules/@locative/country-world/dist/NOTICE.txt', 'dist/NOTICE.txt')
