/**
 * What each rule adds to a reading, in points: 1 is a hint, and 4 is near proof. Beside each stands a country and a
 * text in which the rule speaks, for the right reading or against a wrong one.
 *
 * A scoring function takes this table as `w`, and reads a weight only to add it, once. That is how `explainParse`
 * finds the evidence: it runs the same functions with a table that notes what is read.
 */
// biome-ignore format: a table
const table = {
  // The postal code
  validCode: 5,                   // us: Norman OK 73069
  partialCode: 2.5,               // gb: London SW1A
  codeWithoutZeros: 2,            // us: Englewood NJ 7631
  mistypedCode: 0,                // us: Chicago IL 606011
  mistypedCodeInTwoWords: 2.5,    // gb: London EC1V OBW
  codeWithExtraSpace: -1.5,       // in: Pune 411 001
  codeEndsInTownWord: -5,         // nl: 3732 De Bilt
  labelledCode: 2,                // br: CEP 01310-200
  yearAsCode: -8,                 // be: Rue du 8 Mai 1945 Mons
  houseNumberAsCode: -12,         // be: Chaussée de Waterloo 1151, Uccle
  doubtfulCodeFirst: -1.5,        // de: 8033 München
  doubtfulCodeAfterComma: -2.5,   // us: Chicago, 6060
  doubtfulCodeInLine: -3.5,       // us: 12 Main St 1050

  // The province
  province: 2,                    // us: Norman, Oklahoma
  furtherProvinceWord: 1.2,       // us: Charleston West Virginia
  provinceAgreesWithCode: 2,      // us: Norman OK 73069
  provinceAgainstCode: -3,        // us: Port Washington 11050
  provinceInMidLine: -0.5,        // us: Norman OK
  provinceOnTownsLine: 1.2,       // es: 29700 Vélez Málaga
  streetWordAsProvince: -3.5,     // us: 159 The Prado NE
  streetWordBeforeCode: -2,       // us: 12 Cedar Ct 30301
  mistypedProvince: 1,            // us: Peoria, Ilinois 61602
  cityAsProvince: -14,            // th: 9 Silom Road, Bang Rak, Bangkok
  namesakeAsProvince: -8,         // br: Rua Augusta, 10, Pinheiros, São Paulo
  county: 2,                      // gb: Lewes, East Sussex, England

  // The order of town, province and code
  anchoredTown: 3,                // be: 9000 Gent
  townBeforeCode: 2,              // gb: London SW1A 2AA
  loneTown: -0.5,                 // be: Kerkstraat 5, Gent
  provinceNameAlone: -4,          // us: 350 5th Ave, New York
  abbreviationAlone: -1.5,        // us: 350 5th Ave, NY
  codeAfterTown: -3,              // de: Berlin 10117
  codeBeforeTown: -4,             // in: 12 MG Road, 560001 Bengaluru
  provinceBeforeTown: -3,         // us: 12 Main Blvd TX Austin 78701
  lowerLineAsTown: 0.1,           // hu: Acme, Kiss Anna, Budapest, Fő utca 11, 1016
  townCutFromStreet: -5,          // it: Via Giuseppe Verdi, Modena

  // A town's name of one word
  markAsTown: -4,                 // us: 12 Main St Rear
  unitWordAsTown: -6,             // us: 12 Oak Hill Rd, Unit 10001
  typeAsTown: -5,                 // us: 12 Main Street
  articleAsTown: -6,              // us: 12 Main St La
  abbreviationAsTown: -3,         // us: 12 Main St, TX
  streetWordAsTown: -3,           // de: Berliner Allee
  partOfNameAsTown: -2,           // us: Palm Beach FL
  townWithLinks: 2,               // fr: 3 rue Haute Ars-sur-Moselle

  // A town's name of several words
  townStartWord: 1,               // us: Fort Mill SC
  secondTownStartWord: 0.8,       // us: West Palm Beach FL
  directionStartsTown: 0.7,       // us: 120 Oak Street North Bergen NJ
  directionOfStreet: -0.7,        // ca: 9 Queen Street East Toronto ON
  saintsName: 5,                  // us: 800 Lindbergh St Louis MO
  saintAfterType: 1,              // us: 9 Oak Pl St Cloud MN
  saintOrStreet: -1,              // us: 9 Main St Norman OK
  streetWordStartsTown: -3,       // us: 9 Elm Ave Chicago IL
  linkStartsTown: -2,             // us: 9 Elm Ave B Seattle WA
  looseWordStartsTown: -0.3,      // us: 9 Elm Ridge Dallas TX
  townEndWord: 0.7,               // us: Palm Beach FL
  linkEndsTown: -6,               // gb: Newcastle upon
  startWordEndsTown: -3,          // us: Albany New
  typeEndsTown: -2.5,             // us: 12 Old Mill Road
  abbreviationEndsTown: -2,       // us: Norman OK
  oddTownAfterCode: -1.5,         // de: 10115 Allee
  brokenTownAfterCode: -3,        // de: 60311 Frankfurt am Main
  numberAsTown: -6,               // us: 12 Main St 4
  numberStartsTown: -5,           // ca: 100 Mile House BC
  remarkStartsTown: -6,           // gb: Wrexham (Wrecsam)
  districtAsTown: -3,             // in: Plot 4, Sector 18
  unitInTown: -3,                 // us: 9 Elm St Ste B Bend OR
  numberInTown: -4,               // us: Main 123 Norman OK
  districtNumberInLine: -2,       // us: 12 Main Pier 4
  districtNumber: -0.5,           // jm: 17 Hope Road, Kingston 11
  dashInTown: -1,                 // br: Bela Vista - Santos
  typeInTown: -2.5,               // us: 9 Elm Ave Norman OK
  saintInTown: -0.5,              // gb: Tivetshall St Mary NR15 2BT
  furtherTownWord: -0.3,          // us: Big Sandy TX

  // A street's name
  typeEndsName: 4,                // us: 12 Main St
  typeStartsName: 4,              // fr: 3 rue Haute
  typeInName: 3,                  // fr: 3 Petite Rue
  looseType: 2.5,                 // gb: 3 Victoria Park
  typeAlone: 2,                   // us: 2010 Broadway
  numberAsName: 1.5,              // us: 12 W 22nd
  quadrant: 2,                    // us: 900 K Street NW
  directionEndsLine: 1,           // us: 12 Main St North
  secondDirection: -1,            // us: 12 W Main St North Bend OR
  letterAfterNumberedStreet: 1.4, // us: 9 3rd Ave S Fargo ND
  directionAfterNumberedStreet: 1, // us: 9 3rd Avenue South Fargo ND
  letterAfterStreet: 0.5,         // us: 9 Elm Ave S Fargo ND
  directionAfterShortType: -0.8,  // us: 9 Elm Dr North Little Rock AR
  directionAfterType: 0.1,        // us: 120 Oak Street North Bergen NJ
  linkEndsName: -3,               // us: 159 The Prado
  directionAsName: -2,            // us: 610 East Main
  andStartsName: -3,              // us: 12 & Main
  landmarkAsStreet: -2,           // in: Near City Park, Pune
  dashInName: -1,                 // br: Rua Augusta - Centro
  strayNumber: -2.5,              // de: Hauptstraße 5 Berlin
  addresseeInName: -3,            // us: Acme Inc 12 Main St
  unitInName: -2,                 // us: 12 Main St Apt B
  institutionEndsName: -1.5,      // gb: Three Deer Hotel
  institutionInName: -0.5,        // gb: Hospital Lane
  shortTypeBeforeType: -1.5,      // us: 9 Oak Pl St Louis MO
  typeBeforeLooseWord: -1,        // gb: 9 Mill Lane End
  wordAfterType: -3,              // us: 9 Elm St Sandy Lake
  wordAfterYear: -3,              // fr: 2 Rue du 8 Mai 1945 Poissy

  // The house number
  usualNumber: 3,                 // us: 12 Main St
  numberOnOtherSide: 1.5,         // us: Main St 12
  numberBeyondComma: -0.5,        // br: Av. Paulista, 1578
  doubtfulNumber: -1.5,           // us: Seven Mile Road
  distanceAlongRoad: 3,           // it: 16 Adriatica, Km. 900
  unitAfterNumber: 2,             // us: 410 Unit 100 Elm St

  // Units, boxes and other text
  unit: 3,                        // us: 12 Main St Apt 4
  spot: 1,                        // us: 12 Main St Rear
  bareUnit: -0.5,                 // us: 9 W Elm, 12C
  flatBeforeNumber: 1.5,          // gb: 3/2 145 Byres Road
  boxAlone: 5.5,                  // us: PO Box 618
  boxBesideStreet: 3,             // us: 12 Main St PO Box 618
  directionAfterLabel: -1,        // us: 12 Main St Unit 2 East
  textAbove: -1,                  // us: Jo Smith, 12 Main St
  textBelow: -2,                  // gb: 12 High St, Headington, Oxford
  furtherWordBelow: -0.3,         // gb: 12 High St, Stoke Holy Cross, Norwich
  careOf: 3,                      // us: c/o Jo Smith, 12 Main St
  markedText: 1.5,                // gb: Mrs Smith, 12 High St
  namedPremises: 0.8,             // gb: Rose Cottage, Church Lane
  legalForm: 1,                   // us: Acme Inc, 12 Main St
  roadAsText: -1.2,               // gb: Long Lane, Stoke Holy Cross, Norwich
  numberEndsText: -0.5,           // cz: Vinohradská 12, Praha 2
  textStopsInLine: -0.5,          // us: Jo Smith 12 Main St
  textStopsAtLink: -3,            // us: Bank of America
  textGoesOn: -0.5,               // us: Jo Mrs Smith, 12 Main St
  cut: -1,                        // us: 12 Main St Norman

  // The whole
  onlyTown: -1,                   // gb: Oakdene Ludlow SY8 1AA
  linesBelowTown: -1,             // us: 9 Elm St, Nome, AK, Apt 4
  linesBelowLoneTown: -1.5,       // gb: Long Lane, Stoke Holy Cross, Norwich
  clearLinesBelow: 1,             // us: 9 Elm St, Nome, AK, Apt 4
  textAfterTown: -5,              // de: 56068 Koblenz Süd
  streetBelowTown: -4,            // us: Nome AK 99762, 9 Elm St
  townWordAboveStreet: -0.3,      // hu: 1016 Budapest Fő utca 11
  unspacedCode: 5,                // jp: 〒100-0001 東京都千代田区千代田1-1
  unspacedProvince: 6,            // jp: 東京都千代田区千代田1-1
  unspacedTown: 3,                // jp: 千代田区千代田1-1
  readByCountry: 15,              // any text, in a country whose `parse` hook does not ask for the usual reading

  // The country, where it is guessed
  countryOfProvinceAndCode: 5,    // ?: Norman OK 73069
  countryOfProvince: 2,           // ?: Norman OK
  countryOfLetteredCode: 5,       // ?: London SW1A 2AA
  countryOfMarkedCode: 3,         // ?: 00-238 Warszawa
  markMissing: -1.5,              // ?: 00238 Warszawa
  markMisplaced: -4,              // ?: 2300 La Chaux-de-Fonds
  countryInText: 4,               // ?: L-1460 Luxembourg
  provinceMissing: -1,            // ?: Norman 73069
  onlyTownForCountry: -5,         // ?: Perth WA 6000
  baselineCountry: -1.5,          // ?: 00-238 Warszawa
  listedEarlier: 1,               // any close call among the caller's `countries`
  countryOrProvince: -1,          // ?: 12 Main St, Atlanta, Georgia
  streetInMainLanguage: 3,        // ?: Marienplatz 8, 80331 München
  streetMayBeLocal: 1.5,          // ?: Am Hang 8, 80331 München
  streetInForeignLanguage: -3,    // ?: Marienplatz 8, 75002 Paris
  lettersOfMainLanguage: 1.5,     // ?: Marienplatz 8, 80331 München
  lettersOfOtherLanguage: 0.5,    // ?: Bellevue 8, 1204 Genève
  foreignLook: -1,                // ?: Długa 5, 12345 Łódź

  // The postal data and the towns, in `locator.parse`
  placeOfCode: 8,                 // the code's own place: 75755 and Big Sandy
  townAtCode: 6.5,                // a town that the code lies in or beside: V7P and North Vancouver
  furtherKnownWord: 1,            // where both are known, the longer name is meant: South Kempsey, not Kempsey
  formOfPlace: 4,                 // another form of the code's place, or a typing error: Berlin-Mitte for Berlin
  knownTown: 4,                   // a town of the country, where nothing says that the code is elsewhere
  knownVillage: 4,                // a place that only the postal data has: 4 rue du Moulin Ranchot
  townSize: 1,                    // for each tenfold over 1,000 people, which puts "Paris" alone in France
  townInItsProvince: 4,           // Campinas, São Paulo
  townByOtherName: -0.5,          // Luik for Liège
  townAwayFromCode: 2,            // 9000 Brugge
  townOfOtherProvince: 1,         // Atlanta, TN
  townUnknownAtCode: -0.4,        // for a guess: 9000 Nergens
  unknownCode: -4,                // for a guess: the data has all of the country's codes, and not this one
  smallCountry: -1,               // for a guess, for each tenfold under 300 towns: Åland has Finland's codes
}

/** The name of a weight. */
export type Rule = keyof typeof table

export type Weights = Readonly<Record<Rule, number>>

export const weights: Weights = table

/** The scores and leads at which the parser decides, in the same points. */
export const thresholds = {
  /** Once "12 Main" leads by this, no other street is tried at its "St". */
  clearStreet: 5,
  /** A line above the town is the street, unless it reads better by this as something else. */
  noStreet: 1.5,
  /** After a code, a town's first and last words count against it only below these. */
  oddTown: -2,
  brokenTown: -5,
  /** By how much a guessed country must lead. */
  countryLead: 1,
  /** A country's name is the end of a town's, if the text reads worse by this without it. */
  partOfTown: 2,
  /** What a valid code and a town score in the format's order. */
  usualLocality: 8,
  /** More than a street's language can give to a country: it takes a province, or a code with letters. */
  clearCountry: 5,
  /** More than the name of a town can give to a country by itself. */
  clearCountryWithData: 9,
  /** A reading that is further behind its country's best is not shown, and is beyond the help of the data. */
  margin: 6,
  /** By how much a reading must lead every other to be sure. */
  sureLead: 1.5,
} as const
