export { writePostalModule } from './postal.ts'
export { writeStaticPostalFiles } from './static/write.ts'
export { writeTownsModule } from './towns.ts'
