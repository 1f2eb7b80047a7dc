import { on } from 'node:events'
import { parentPort, workerData } from 'node:worker_threads'
import { onMissingCountry } from '@locative/core'
import { withListData } from '../lists/data.ts'
import { createRowChecker } from './check.ts'
import type { Answer } from './helper.ts'

const missing: string[] = []
onMissingCountry((_, code) => void missing.push(code))

await withListData(workerData, async (data) => {
  if (!parentPort) return
  const check = createRowChecker(data)
  for await (const [rows] of on(parentPort, 'message')) {
    const answer: Answer = { json: JSON.stringify(await check(JSON.parse(rows))), missing: missing.splice(0) }
    parentPort.postMessage(answer)
  }
})
