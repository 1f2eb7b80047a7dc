import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { LocativeError, type PostalArea, type PostalDataset, type PostalDatasetInfo } from '@locative/core'
import { infoOf, postalAreas } from '../dataset/areas.ts'

const pieceLength = 65_536

function featureOf({ postalCode, country, lat, lon, places }: PostalArea): object {
  const provinces = places.map(({ province }) => province)
  return {
    type: 'Feature',
    geometry: lat === null ? null : { type: 'Point', coordinates: [lon, lat] },
    properties: {
      country,
      postalCode,
      ...places[0],
      places: places.map(({ city }) => city),
      ...(new Set(provinces).size > 1 && { provinces }),
    },
  }
}

/** Postal data as GeoJSON text, in pieces. It holds each data set's description, so `readPostalFile` restores it whole. */
export async function* postalGeoJson(
  datasets: readonly PostalDatasetInfo[],
  areas: AsyncIterable<PostalArea> | Iterable<PostalArea>,
): AsyncGenerator<string> {
  let piece = `{"type":"FeatureCollection","locative":${JSON.stringify(datasets.map(infoOf))},"features":[`
  let separator = ''
  for await (const area of areas) {
    piece += `${separator}\n${JSON.stringify(featureOf(area))}`
    separator = ','
    if (piece.length < pieceLength) continue
    yield piece
    piece = ''
  }
  yield `${piece}\n]}\n`
}

/** Writes a data set to a GeoJSON file that `readPostalFile` restores whole. The file appears only when it is complete. */
export async function writePostalBackup(path: string, dataset: PostalDataset): Promise<void> {
  const draft = `${path}.${randomUUID()}.part`
  const removeDraft = (): void => rmSync(draft, { force: true })
  process.on('exit', removeDraft)
  try {
    await mkdir(dirname(path), { recursive: true })
    await writeFile(draft, postalGeoJson([dataset], postalAreas(dataset)), { flush: true })
    await rename(draft, path)
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {})
    const reason = cause instanceof Error ? cause.message.replace(draft, path) : cause
    throw new LocativeError('BACKUP_FAILED', `The old data cannot be saved to ${path}: ${reason}`, { cause })
  } finally {
    process.off('exit', removeDraft)
  }
}
