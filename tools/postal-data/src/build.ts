import { writePostalModule, writeTownsModule } from '@locative/postal-store/build'
import { citiesFile } from './cities.ts'
import { importCountry, syncFolder } from './countries.ts'
import { bundledDataset } from './dataset.ts'
import { writeNotice } from './notice.ts'
import { townsOf } from './towns.ts'

const country = await importCountry(process.cwd())
const towns = townsOf(country, citiesFile())
const postal = await bundledDataset(country, process.cwd(), syncFolder, towns)
writePostalModule('dist/postal.js', postal)
writeTownsModule('dist/towns.js', towns)
writeNotice({ 'Postal codes': postal, Towns: towns })
console.log(`${postal.country}: ${postal.size} postal codes, coverage ${postal.coverage}; ${towns.size} towns`)
