/** How a separator splits a file's first lines. */
interface Split {
  separator: string
  /** How many lines it splits, how many of them into the same number of cells, and that number. */
  split: number
  agreeing: number
  width: number
}

const linesJudged = 60
const mostTitles = 5

/** Marks that are neither a usual separator nor a part of names, codes and numbers. */
const otherMarks = /[^\p{L}\p{N}\p{M}\s,;|"'’.\-_()&°\0\uFFFD]/gu
/** Of those, the ones that an ordinary cell does not hold. An e-mail address, a date or a price holds the others. */
const neverInText = /[~^¦§¬¤`\p{Cc}]/u

function splitBy(lines: readonly string[], separator: string): Split {
  const widths = lines.map((line) => line.split(separator).length).filter((width) => width > 1)
  const agreeing = widths.map((width) => widths.filter((other) => other === width).length)
  const most = Math.max(0, ...agreeing)
  return { separator, split: widths.length, agreeing: most, width: widths[agreeing.lastIndexOf(most)] ?? 1 }
}

const bestFirst = (a: Split, b: Split): number => b.agreeing - a.agreeing

/** The usual separator that splits the most lines alike. A comma has to do better, since it is also a decimal sign. */
function usualSplit(lines: readonly string[]): Split {
  const comma = splitBy(lines, ',')
  const [best] = ['\t', ';', '|'].map((separator) => splitBy(lines, separator)).sort(bestFirst)
  if (!best?.agreeing) return comma
  const isRare = best.agreeing * 2 < comma.agreeing
  // As in a list whose every row has tags such as "new;retail": only the comma splits the headings too.
  const isInsideCells = best.split < comma.agreeing && best.width <= comma.width
  return isRare || isInsideCells ? comma : best
}

/** Another mark that splits nearly all lines alike, and more of them than the usual separator does. */
function otherSplit(lines: readonly string[], usual: Split): Split | undefined {
  const [headings = ''] = lines
  function isSeparator({ separator, split, agreeing, width }: Split): boolean {
    if (agreeing < 2 || agreeing <= usual.agreeing || agreeing < split * 0.8) return false
    if (neverInText.test(separator)) return lines.length - split <= mostTitles
    const splitsHeadings = headings.split(separator).length === width && !/\d\d/.test(headings)
    if (separator === ' ') return splitsHeadings && width > 2 && agreeing === lines.length && usual.split === 0
    return splitsHeadings && width >= usual.width
  }
  const marks = new Set(lines.slice(0, mostTitles + 1).flatMap((line) => line.slice(0, 500).match(otherMarks) ?? []))
  return [...marks, ' ']
    .map((mark) => splitBy(lines, mark))
    .filter(isSeparator)
    .sort((a, b) => bestFirst(a, b) || b.width - a.width)[0]
}

/** A separator of several marks, such as `~|~` or `||`, where this mark never stands outside it. */
function wholeSeparator(lines: readonly string[], mark: string): string {
  const runs = lines.flatMap((line) => line.match(/[|~^¦§¬¤:#*@!]+/g) ?? []).filter((run) => run.includes(mark))
  const [shortest = mark] = runs.toSorted((a, b) => a.length - b.length)
  const isAlways = runs.length > 2 && shortest.length <= 5 && runs.every((run) => run.replaceAll(shortest, '') === '')
  return isAlways ? shortest : mark
}

/** The separator of a text that starts like this. */
export function separatorOf(sample: string): string {
  const lines = sample
    .replace(/"[^"]*"/g, 'x')
    .split('\n', linesJudged)
    .filter((line) => line.trim())
  const usual = usualSplit(lines)
  return wholeSeparator(lines, (otherSplit(lines, usual) ?? usual).separator)
}
