import type { Bounds, Point } from '@locative/core'

/** A place with a country code of its own, which OpenStreetMap's geocoders file under another country. */
export interface Territory extends Bounds {
  code: string
  parent: string
}

/** By parent: south, west, north and east, with a margin of sea. Where two boxes overlap, the first one counts. */
const boxes: Record<string, Record<string, [number, number, number, number]>> = {
  au: {
    cc: [-12.3, 96.7, -11.7, 97],
    cx: [-10.7, 105.4, -10.3, 105.8],
    hm: [-53.3, 72.4, -52.8, 74],
    nf: [-29.2, 167.8, -28.9, 168.1],
  },
  cn: { mo: [22.07, 113.52, 22.22, 113.63], hk: [22.13, 113.81, 22.57, 114.51] },
  fi: { ax: [59.6, 19, 60.8, 21.15] },
  fr: {
    bl: [17.8, -63, 17.99, -62.7],
    gf: [2, -54.7, 6, -51.5],
    gp: [15.7, -61.9, 16.6, -60.9],
    mf: [18.03, -63.2, 18.2, -62.9],
    mq: [14.3, -61.3, 15, -60.7],
    nc: [-23, 158, -18, 169],
    pf: [-28, -155, -7.5, -134],
    pm: [46.7, -56.5, 47.2, -56],
    re: [-21.5, 55.1, -20.8, 55.9],
    wf: [-14.5, -178.3, -13.1, -176],
    yt: [-13.1, 44.9, -12.5, 45.4],
    tf: [-50.1, 39.5, -11.4, 77.7],
  },
  nl: {
    aw: [12.3, -70.2, 12.7, -69.8],
    cw: [11.9, -69.3, 12.5, -68.6],
    sx: [17.95, -63.2, 18.1, -62.95],
    bq: [11.9, -68.5, 17.7, -62.9],
  },
  no: { bv: [-54.6, 3.1, -54.3, 3.6], sj: [74, 9, 81, 35] },
  us: {
    as: [-14.7, -171.2, -11, -168],
    gu: [13.1, 144.5, 13.8, 145.1],
    mp: [14, 144.8, 20.7, 146.2],
    pr: [17.8, -68, 18.6, -65.18],
    vi: [17.6, -65.18, 18.5, -64.5],
  },
}

const territories: Territory[] = Object.entries(boxes).flatMap(([parent, byCode]) =>
  Object.entries(byCode).map(([code, [south, west, north, east]]) => ({ code, parent, south, west, north, east })),
)

/** No box can part Hong Kong and Macao from the cities across the border. */
const guangdong = /CN-GD|guangdong|shenzhen|zhuhai|广东|廣東|深圳|珠海/i

export function territoryOf(country: string): Territory | undefined {
  return territories.find(({ code }) => code === country)
}

/** A box as both services take it, or nothing. */
export function boxOf(territory: Territory | undefined): string | undefined {
  return territory && [territory.west, territory.south, territory.east, territory.north].join()
}

/** The territory that a reply lies in, given the country that it is filed under and its names for the surroundings. */
export function territoryAt(
  country: string,
  { lat, lon }: Point,
  names: readonly (string | undefined)[],
): string | undefined {
  if (guangdong.test(names.join())) return undefined
  return territories.find(
    ({ parent, south, west, north, east }) =>
      parent === country && lat >= south && lat <= north && lon >= west && lon <= east,
  )?.code
}
