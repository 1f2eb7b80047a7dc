import type { NearbyResult, Point, RadiusQuery } from '@locative/core'
import { compareText, metresBetween, metresPer } from '@locative/core/extend'
import type { CellFile } from './country-files.ts'

/** No code of the file is nearer than this many metres. The margin covers the error of the distances. */
function leastMetres(centre: Point, { cell: [lat, lon, radius] }: CellFile): number {
  return metresBetween(centre, { lat, lon }) * 0.999 - radius - 10
}

/** Asks each file as a memory store is asked, and joins the answers. */
async function searchFiles(files: readonly CellFile[], centre: Point, query: RadiusQuery): Promise<NearbyResult[]> {
  const indexes = await Promise.all(files.map((file) => file.open()))
  const rows = indexes
    .flatMap((search) => search(centre, query))
    .sort((a, b) => a.distance - b.distance || compareText(a.id, b.id))
    .slice(0, query.limit)
  for (const [at, row] of rows.entries()) row.rank = at + 1
  return rows
}

/** The first files that have `limit` codes between them. */
function enoughOf(files: readonly CellFile[], limit: number): CellFile[] {
  const enough: CellFile[] = []
  let codes = 0
  for (const file of files) {
    if (codes >= limit) break
    enough.push(file)
    codes += file.cell[3]
  }
  return enough
}

/** Files are chosen by distance and not by a box of degrees, so the poles and the 180th meridian are no special case. */
export async function within(files: readonly CellFile[], centre: Point, query: RadiusQuery): Promise<NearbyResult[]> {
  const measured = files.map((file) => ({ file, metres: leastMetres(centre, file) }))
  const reaching = (distance: number): CellFile[] =>
    measured
      .filter(({ metres }) => metres <= distance * metresPer(query.unit))
      .sort((a, b) => a.metres - b.metres)
      .map(({ file }) => file)

  const nearest = enoughOf(reaching(query.distance), query.limit)
  const rows = await searchFiles(nearest, centre, query)
  // Once there are enough rows, only a file that reaches nearer than the last of them can change the answer.
  const needed = reaching(rows[query.limit - 1]?.distance ?? query.distance)
  return needed.length > nearest.length ? searchFiles(needed, centre, query) : rows
}
