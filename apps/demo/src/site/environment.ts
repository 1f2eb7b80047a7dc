import { join, resolve } from 'node:path'
import type { Deployment } from './visit.ts'

/** What the server and its commands are told by environment variables. */
export interface Environment extends Deployment {
  databaseUrl: string
  /** In milliseconds. */
  timeout: number
  host: string
  port: number
}

export function readEnvironment(): Environment {
  const { PORT = '3000', HOST = '127.0.0.1', DATABASE_URL, DATABASE_TIMEOUT } = process.env
  const { PUBLIC_URL, TRUST_PROXY, MAP_FILES } = process.env
  if (!/^\d+$/.test(PORT) || Number(PORT) > 65535)
    throw new Error(`PORT must be a number up to 65535, but it is "${PORT}".`)
  const timeout = Number(DATABASE_TIMEOUT || 10) * 1000
  if (!(timeout > 0))
    throw new Error(`DATABASE_TIMEOUT must be a number of seconds, more than 0, but it is "${DATABASE_TIMEOUT}".`)
  const dataFolder = resolve(import.meta.dirname, '../../../../.data')
  return {
    databaseUrl: DATABASE_URL || join(dataFolder, 'demo.sqlite'),
    timeout,
    host: HOST,
    port: Number(PORT),
    publicUrl: PUBLIC_URL,
    trustProxy: Boolean(TRUST_PROXY),
    mapFiles: MAP_FILES || join(dataFolder, 'maps'),
  }
}

/** The site's address, without a slash at its end. */
export function siteUrl({ publicUrl, host, port }: Environment): string {
  return publicUrl?.replace(/\/$/, '') ?? `http://${host}:${port}`
}
