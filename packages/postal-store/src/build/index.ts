export { writePostalModule } from './postal.ts'
