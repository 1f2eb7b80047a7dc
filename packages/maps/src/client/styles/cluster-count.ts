import type { OptionsOf } from '../../plugins/plugin.ts'
import type { clusterCount } from '../../styles/plugins.ts'

export function compute(
  { single, prefix = '' }: OptionsOf<typeof clusterCount>,
  { count }: { count: number },
): string | undefined {
  if (count >= 10_000) return `${prefix}${Math.round(count / 1000)}k`
  return count > 1 || single ? `${prefix}${count}` : undefined
}
