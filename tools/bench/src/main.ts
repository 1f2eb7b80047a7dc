import { cpus } from 'node:os'

const speed = [
  'memory',
  'start',
  'towns',
  'parse',
  'format',
  'import',
  'enrich',
  'dedupe',
  'streets',
  'postgres',
  'saved',
  'demo',
  'maps',
]
const accuracy = ['accuracy/towns', 'accuracy/addresses', 'accuracy/pairs', 'accuracy/streets']

/** Each part prints its own figures when it is imported. */
async function runParts(names: readonly string[]): Promise<void> {
  for (const name of names) {
    await import(`./${name}.ts`).catch((error: Error) => {
      console.error(`${name} did not run: ${error.message}`)
      process.exitCode = 1
    })
  }
}

const named = process.argv.slice(2).filter((argument) => !argument.startsWith('--'))
const asked = named.length > 0 ? named : speed
const isAccuracy = (name: string): boolean => name.startsWith('accuracy')
const timed = asked.filter((name) => !isAccuracy(name))

await runParts(asked.filter(isAccuracy).flatMap((name) => (name === 'accuracy' ? accuracy : name)))
if (timed.length > 0) {
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`)
  console.log('| work | Locative | beside | ratio | target | met |\n| --- | --- | --- | --- | --- | --- |')
  await runParts(timed)
}
