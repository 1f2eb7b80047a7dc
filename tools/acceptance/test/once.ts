import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'

/** A folder that all test files of this run share. */
export const sharedFolder = (name) => join(process.env.LOCATIVE_RUN_FOLDER, name.replaceAll('/', '+'))

function claim(folder) {
  try {
    mkdirSync(folder)
    return true
  } catch (error) {
    if (error.code === 'EEXIST') return false
    throw error
  }
}

/** Fills a shared folder, unless another test file does so. Gives the folder when it is full. */
export async function fillOnce(name, fill) {
  const folder = sharedFolder(name)
  const outcome = `${folder}.outcome`
  if (claim(folder)) {
    const failure = await fill(folder).then(() => '', String)
    writeFileSync(`${outcome}.draft`, failure)
    renameSync(`${outcome}.draft`, outcome)
  }
  while (!existsSync(outcome)) await setTimeout(100)
  const failure = readFileSync(outcome, 'utf8')
  if (failure) throw new Error(failure)
  return folder
}
