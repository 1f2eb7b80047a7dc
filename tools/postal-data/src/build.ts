import { writePostalModule } from '@locative/postal-store/build'
import { importCountry, syncFolder } from './countries.ts'
import { bundledDataset } from './dataset.ts'

const dataset = await bundledDataset(await importCountry(process.cwd()), process.cwd(), syncFolder)
writePostalModule('dist/postal.js', dataset)
console.log(`${dataset.country}: ${dataset.size} postal codes, coverage ${dataset.coverage}`)
