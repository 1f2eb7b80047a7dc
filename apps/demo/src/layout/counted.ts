const numbers = new Intl.NumberFormat('en')

/** `1 listing`, `6,038 listings`. */
export function counted(count: number, noun: string): string {
  return `${numbers.format(count)} ${noun}${count === 1 ? '' : 's'}`
}
