export { writePostalModule } from './postal.ts'
export { writeTownsModule } from './towns.ts'
