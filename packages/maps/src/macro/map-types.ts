/** The base layers that each of GMap's map types asks for, best first. `Map` is the site's usual base, and asks for none. */
const mapTypes: Readonly<Record<string, readonly string[]>> = {
  Satellite: ['satellite', 'hybrid'],
  Hybrid: ['hybrid', 'satellite'],
  Physical: ['terrain'],
  Terrain: ['terrain'],
}

export function basesOfMapType(type: string | undefined): string[] {
  const [, bases = []] = Object.entries(mapTypes).find(([name]) => name.toLowerCase() === type?.toLowerCase()) ?? []
  return [...bases]
}

export function mapTypeOfBase(base: string | null | undefined): string | undefined {
  return Object.entries(mapTypes).find(([, bases]) => bases[0] === base)?.[0]
}
