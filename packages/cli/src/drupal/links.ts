import type { OwnedLocation } from '@locative/location-store'
import { type DrupalTables, fieldOf, type Row } from './site.ts'

export type OwnerKey = OwnedLocation['owner']

/** That an owner has a location, or once had it. */
export interface Link {
  lid: string
  owner: OwnerKey
  field: string | undefined
  /** Why it is not the owner's any more. */
  outdated?: string | undefined
}

type NodesByRevision = ReadonlyMap<string | undefined, string | undefined>

export const nameOf = ({ type, id }: OwnerKey): string => `${type} ${id}`

/** In the older layouts the owner is in the row: `type` and `eid`, at first named `oid`. For a node that is its revision. */
function olderInstance({ lid, type, oid, eid = oid }: Row, nodes: NodesByRevision): Row {
  if (type === 'node') return { lid, vid: eid, nid: nodes.get(eid) ?? eid }
  return type === 'user' ? { lid, uid: eid } : { lid, genid: type && `${type}:${eid}` }
}

/** Some instances of a node's field name only the revision. */
function withNode(instance: Row, nodes: NodesByRevision): Row {
  const vid = /^cck:\w+:(\d+)$/.exec(instance.genid ?? '')?.[1]
  return vid && !Number(instance.nid) && nodes.has(vid) ? { ...instance, vid, nid: nodes.get(vid) } : instance
}

function ownerOf({ nid, uid, genid = '' }: Row): OwnerKey | undefined {
  // This comes first, because such an instance has the entity's id in `nid`, though the entity is no node.
  const [, type, id] = /^field:\w+:(\w{1,190}):(\S{1,190})$/.exec(genid) ?? []
  if (type && id) return { type, id }
  if (Number(nid) && !genid.startsWith('field:')) return { type: 'node', id: `${Number(nid)}` }
  if (Number(uid)) return { type: 'user', id: `${Number(uid)}` }
  return genid.trim() ? { type: 'generic', id: genid.trim().slice(0, 190).trim() } : undefined
}

/** Without its own table to tell, an owner's current revision is its highest. */
function instanceLinks({ location, instances, nodes: nodeRows }: DrupalTables): Link[] {
  const nodes = new Map(nodeRows?.map(({ nid, vid }) => [vid, nid]))
  const rows = instances?.map((row) => withNode(row, nodes)) ?? location.map((row) => olderInstance(row, nodes))
  const owned = rows.flatMap((row) => {
    const owner = ownerOf(row)
    return owner ? { row, owner, revision: Number(row.vid ?? 0) } : []
  })
  const highest = new Map<string, number>()
  for (const { owner, revision } of owned)
    highest.set(nameOf(owner), Math.max(highest.get(nameOf(owner)) ?? 0, revision))

  const isCurrent = (owner: OwnerKey, revision: number): boolean => {
    if (!revision) return true
    if (owner.type === 'node' && nodeRows) return nodes.get(`${revision}`) === owner.id
    return highest.get(nameOf(owner)) === revision
  }
  const links = owned.map(({ row, owner, revision }) => ({
    lid: row.lid ?? '',
    owner,
    field: fieldOf(row),
    outdated: isCurrent(owner, revision) ? undefined : 'only an old revision has it',
  }))
  return links.sort((a, b) => Number(a.lid) - Number(b.lid))
}

function fieldLinks(field: string, rows: readonly Row[]): Link[] {
  return rows
    .filter((row) => Number(row[`${field}_lid`]) && !Number(row.deleted))
    .sort((a, b) => Number(a.delta) - Number(b.delta))
    .map((row) => ({
      lid: row[`${field}_lid`] ?? '',
      owner: { type: row.entity_type ?? '', id: row.entity_id ?? '' },
      field,
    }))
}

/** Every link, with each owner's in their order. The module leaves an instance behind when a field is emptied. */
export function linksOf(tables: DrupalTables): Link[] {
  const instances = instanceLinks(tables).map((link) =>
    tables.fields.has(link.field ?? '') ? { ...link, outdated: link.outdated ?? 'its field no longer has it' } : link,
  )
  return [...instances, ...[...tables.fields].flatMap(([field, rows]) => fieldLinks(field, rows))]
}
