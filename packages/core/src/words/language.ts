/** What a word can be in an address. One word may have several roles: "St" is a street type and starts town names. */
export interface Roles {
  /** A street type that stands before the name: "rue". */
  typeBefore: boolean
  /** A street type that stands after the name: "Road". */
  typeAfter: boolean
  /** Like `typeBefore`, but also common in other names: "Parc", or the "Am" of "Am Markt". */
  looseBefore: boolean
  /** Like `typeAfter`, but also common in the names of towns: "Park". */
  looseAfter: boolean
  /** A street type that is joined to the name: the "straat" of "Kerkstraat". Such a word has this role too. */
  ending: boolean
  /** A road that goes by a number or by letters: "Highway 50". */
  route: boolean
  /** A street type that a number follows as part of the name: the "Avenue" of "Ang Mo Kio Avenue 3". */
  numberedType: boolean
  /** A street type that is also a family name: "Lane". */
  surname: boolean
  direction: boolean
  /** Stands before a unit's number: "Apt". */
  unit: boolean
  /** Stands before or after a number: "Floor". */
  floor: boolean
  /** A part of a building that needs no number: "Rear". */
  spot: boolean
  /** Stands before the number of a box or a rural route: "PO Box". */
  box: boolean
  /** Marks the name of a building or an estate: "Cottage". */
  building: boolean
  /** Marks the name of a district: "Colonia". */
  district: boolean
  /** Starts a line that tells the way: "Opposite". */
  landmark: boolean
  /** Stands before the name of a region: "Provincia". */
  regionBefore: boolean
  /** Stands after the name of a region: "oblast". */
  regionAfter: boolean
  /** Joins other words, and so ends no name: "of". */
  link: boolean
  /** Joins two streets or two numbers: "and". */
  and: boolean
  /** A company's legal form: "Ltd". */
  company: boolean
  /** Marks the name of a business or an institution: "Hospital". */
  institution: boolean
  /** Starts a person's name: "Mrs". */
  title: boolean
  careOf: boolean
  /** Stands before a number: "No". */
  numberMark: boolean
  /** Stands before a distance along a road, which serves as the house number: "km". */
  distance: boolean
  /** Follows a house number: "bis". */
  numberSuffix: boolean
  /** Stands in for a house number: "s/n". */
  noNumber: boolean
  /** A number in words: "One". */
  numeral: boolean
  /** "First". */
  ordinal: boolean
  month: boolean
  /** Says that a postal code follows: "CEP". */
  codeLabel: boolean
  /** Often starts a town's name: "Fort". */
  townStart: boolean
  /** Often ends a town's name, and is seldom all of it: "Beach". */
  townEnd: boolean
  /** The first name of a saint, which makes the "St" before it no street: "Paul". */
  saint: boolean
  /** Has a short form in the names of streets and towns: "Saint". */
  name: boolean
}

/**
 * The words of one language, by role. Spaces part the entries, and `_` is a space within one. `|` parts the
 * spellings of one word, the usual short form first: `st|street po_box|post_office_box`.
 */
export interface Language extends Partial<Readonly<Record<keyof Roles, string>>> {
  /** Letters that few other languages have. */
  readonly letters?: string
  /**
   * How the names of streets end that are written with no type: the "ova" of "Husova". They only hint at the language.
   */
  readonly nameEnding?: string
  /** Where the house number stands, for a country that does not say. The default is `after`. */
  readonly houseNumber?: 'before'
}
