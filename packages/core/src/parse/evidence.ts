import { type Rule, type Weights, weights } from '../words/weights.ts'

/** One reason for a reading, or against it. */
export interface Evidence {
  /** The rule's name, such as `validCode`. Rules may come and go between versions. */
  readonly rule: string
  /** What it adds to the score: 1 is a hint, and 4 is near proof. */
  readonly points: number
  /** The words that it is about. */
  readonly text: string
}

/** Evidence by one of the parser's own rules. */
export interface Finding extends Evidence {
  readonly rule: Rule
}

const isRule = (name: string | symbol): name is Rule => Object.hasOwn(weights, name)

export function finding(rule: Rule, text: string, times = 1): Finding {
  return { rule, points: weights[rule] * times, text }
}

/** The weights that a scoring function adds up for a text. */
export function findingsOf(text: string, score: (w: Weights) => number): Finding[] {
  const findings: Finding[] = []
  const get = (_: Weights, name: string | symbol): number => {
    if (!isRule(name)) return 0
    findings.push(finding(name, text))
    return weights[name]
  }
  score(new Proxy(weights, { get }))
  return findings
}

export const pointsOf = (evidence: readonly Evidence[]): number => evidence.reduce((sum, { points }) => sum + points, 0)
