/** Puts back the capitals that postal data loses: `Mclaren Flat`, `O'connor`, and `Dc` for a delivery centre. */
export function suburbName(name: string): string {
  return name
    .replace(/\b(Mc|O')([a-z])/g, (_, start: string, letter: string) => start + letter.toUpperCase())
    .replace(/\b(Bc|Dc|Mc|Gpo|Lpo|Po|Hmas|Raaf)\b/g, (letters) => letters.toUpperCase())
}
