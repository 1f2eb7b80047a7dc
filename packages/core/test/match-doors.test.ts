import './real-countries.ts'
import { expect, test } from 'vitest'
import { groupLocations, locationKey, matchLocations, parseLocation } from '../src/index.ts'

/** A street, and doors in it that are all different. */
// biome-ignore format: a table
const houses = [
  ['us', '12 Elm St', 'Bldg 1 Apt 2|Bldg 2 Apt 1|Bldg 1 Apt 1'],
  ['us', '30 Oak St', 'Upper|Lower|Rear|Front|Left|Right|Basement|Apt 1-12|Apt 11-2|Bldg 7|Apt 7'],
  ['us', '30 Oak St', 'Upper Left|Upper Right|Lower Left|2nd Floor Rear|2nd Floor Front|3rd Floor Rear|Guest House|Main House'],
  ['us', '30 Oak St', 'Apt A|Apt B|Unit PH|Suite 100 East|Suite 100 West|Lot 4 Space 5|Lot 5 Space 4'],
  ['gb', '4 Kirk Lane', 'Ground Floor Flat|First Floor Flat|Second Floor Flat|Top Flat|Basement Flat|Garden Flat|Flat 2/1|Flat 1/2'],
  ['gb', '4 Kirk Lane', 'Flat 1, Oak House|Flat 1, Elm House|Flat 2, Oak House'],
  ['gb', 'Mill Lane', 'Rose Cottage|Ivy Cottage|Hill Cottage|Mill Cottage|East Lodge|West Lodge|Home Farm|Home Farm Cottage|Sunnyside|Greenacres'],
  ['us', '12 Elm St', 'Bank Tower Suite 5|Health Tower Suite 5|Clinic 2|Clinic 3|Brewery Cottage|Bakery Cottage'],
  ['ca', '12 Elm St', 'Upper Unit|Lower Unit|Main Floor|Bsmt'],
  ['hk', '12 Nathan Road', 'Flat A, 12/F|Flat A, 13/F|Flat B, 12/F|Block 1, Flat C, 2/F|Block 2, Flat C, 1/F'],
  ['fr', '5 rue Haute', 'Bât A Appt 2|Bât B Appt 2|Esc 1 Porte 2|Esc 2 Porte 1|RDC|1er étage|2e étage gauche|2e étage droite'],
  ['fr', '5 rue Haute', 'Résidence Les Lilas|Résidence Les Roses|Maison Rose|Maison Bleue|premier étage|deuxième étage'],
  ['nl', 'Kerkstraat 12', 'boven|beneden|voor|achter|1 hoog|2 hoog|Gebouw 1 kamer 2|Gebouw 2 kamer 1'],
  ['be', 'Kerkstraat 12', 'bus 1|bus 2|bus 1.12|bus 11.2|bus A|bus B|gelijkvloers|1e verdieping|blok 3 bus 4|blok 4 bus 3'],
  ['de', 'Hauptstr. 5', 'EG|1. OG|1. UG|2. OG links|2. OG rechts|DG|Haus 1 Whg 2|Haus 2 Whg 1|Hinterhaus|Vorderhaus|oben|unten'],
  ['at', 'Hauptstr. 5', 'Stiege 1 Top 2|Stiege 2 Top 1|Stiege 1 Top 12|Stiege 11 Top 2'],
  ['dk', 'Nørregade 5', 'st. tv|st. th|1. tv|1. th|2. tv|2. mf|kl.'],
  ['no', 'Storgata 5', 'H0101|H0201|1. etasje|2. etasje|oppgang A leil 1|oppgang B leil 1'],
  ['se', 'Storgatan 5', 'lgh 1101|lgh 1201|2 tr|3 tr|uppgång A|uppgång B'],
  ['is', 'Laugavegur 5', 'uppi|niðri|íbúð 101|íbúð 201|kjallari'],
  ['fi', 'Kirkkokatu 5', 'A 1|A 2|B 1|yläkerta|alakerta'],
  ['ee', 'Pikk tn 5', 'krt 1|krt 2|vasak|parem'],
  ['lv', 'Lielā iela 5', 'dz. 5|dz. 2|k-1 dz. 3|k-3 dz. 1'],
  ['lt', 'Pilies g. 5', 'butas 1|butas 2|1 aukštas|2 aukštas'],
  ['es', 'Calle Mayor 5', '1º A|1º B|2º A|3º izq|3º dcha|bajo|ático|Portal 4 Piso 5|Portal 5 Piso 4|Piso -6|Piso 6'],
  ['es', 'Carrer Major 5', '1º 2ª|2º 1ª|baixos|Escala A Porta 3|Escala B Porta 3'],
  ['es', 'Nagusia kalea 5', '1. ezkerra|1. eskuina'],
  ['es', 'Rúa Nova 5', 'esquerda|dereita'],
  ['mx', 'Calle Hidalgo 5', 'Mz 1 Lt 2|Mz 2 Lt 1|Int 3|Int 4|planta alta|planta baja'],
  ['pt', 'Rua Nova 5', 'R/C Esq|R/C Dto|1º Esq|1º Dto|2º Esq|cave'],
  ['br', 'Rua Sete, 12', 'Bloco 1 Apto 2|Bloco 2 Apto 1|frente|fundos|Casa 3|Casa 4'],
  ['it', 'Via Roma 5', 'Scala A int 1|Scala B int 1|Scala A int 2|piano terra|primo piano|secondo piano'],
  ['ro', 'Str. Lungă 5', 'Bl. 1 Sc. 2 Ap. 3|Bl. 2 Sc. 1 Ap. 3|Bl. 3 Sc. 2 Ap. 1|parter'],
  ['pl', 'ul. Długa 5', 'm. 1|m. 2|bud. 3 lok. 4|bud. 4 lok. 3|parter|1 piętro lewa|1 piętro prawa'],
  ['cz', 'Husova 5', 'byt 1|byt 2|přízemí|3. patro vlevo|3. patro vpravo'],
  ['sk', 'Hlavná ulica 5', 'byt 1|byt 2|vľavo|vpravo|1. poschodie|2. poschodie'],
  ['hr', 'Ulica kralja Tomislava 5', 'stan 1|stan 2|prizemlje|3. kat lijevo|3. kat desno'],
  ['ru', 'ул. Ленина, д. 5', 'корп. 1, кв. 2|корп. 2, кв. 1|стр. 3, кв. 4|стр. 4, кв. 3'],
  ['hu', 'Fő utca 4.', 'I. em. 2.|II. em. 1.|fszt. 3.|A ép. 4. ajtó|B ép. 4. ajtó'],
  ['gr', 'Οδός Ερμού 5', '1ος όροφος|2ος όροφος|ισόγειο|υπόγειο'],
  ['tr', 'Atatürk Cad. No:5', 'Kat:1 D:2|Kat:2 D:1|A Blok D:3|B Blok D:3|Gül Apt. D:4|Lale Apt. D:4'],
  ['id', 'Jl. Merdeka No. 5', 'RT 1 RW 2|RT 2 RW 1|Lantai 3|Lantai 4|Blok A|Blok B'],
  ['vn', '5 Đường Lê Lợi', 'Tầng 1|Tầng 2|Phòng 12|Phòng 21'],
  ['jp', '千代田1-1', 'さくら荘 101|もみじ荘 101|さくら荘 102|1階|2階'],
  ['cn', '建国路88号', '1号楼2单元|2号楼1单元|东门|西门'],
  ['kr', '테헤란로 152', '101동 202호|202동 101호|1층|2층'],
  ['eg', '5 شارع النيل', 'شقة 1|شقة 2|الدور الأرضي|الدور الأول'],
  ['il', 'רחוב הרצל 5', 'דירה 1|דירה 2|כניסה א|כניסה ב'],
  ['th', '99 ถนนสุขุมวิท', 'ชั้น 1|ชั้น 2|ชั้นบน|ชั้นล่าง|หมู่ 3|หมู่ 4'],
]

/** The ways in which a door and its street are typed. */
const layouts = {
  'on the second line': (street, door) => ({ street, additional: door }),
  'on the first line': (street, door) => ({ street: door, additional: street }),
  'after a comma': (street, door) => ({ street: `${street}, ${door}` }),
  'before a comma': (street, door) => ({ street: `${door}, ${street}` }),
  'after a space': (street, door) => ({ street: `${street} ${door}` }),
}

const pairsOf = (items) => items.flatMap((item, at) => items.slice(at + 1).map((other) => [item, other]))

/** The pairs that are taken for one home in any way. */
function merged(homes) {
  const groups = groupLocations(homes)
  const isMerged = ([a, b]) =>
    matchLocations(homes[a], homes[b]).verdict !== 'different' ||
    locationKey(homes[a]) === locationKey(homes[b]) ||
    groups[a].group === groups[b].group
  const shown = (at) => Object.values(homes[at]).join(' / ')
  return pairsOf([...homes.keys()]).flatMap((pair) => (isMerged(pair) ? pair.map(shown).join(' = ') : []))
}

test.each(houses)('%s, %s: %s', (country, street, doors) => {
  for (const [name, layout] of Object.entries(layouts)) {
    const homes = doors.split('|').map((door) => ({ country, ...layout(street, door) }))
    expect.soft(merged(homes), name).toEqual([])
    for (const home of homes) {
      expect
        .soft(matchLocations(home, { country, street }).verdict, `${JSON.stringify(home)} and its house`)
        .not.toBe('same')
      expect.soft(matchLocations(home, home).verdict, JSON.stringify(home)).not.toBe('different')
    }
  }
})

// biome-ignore format: a table
test.each([
  ['es', 'Luna y Sol 11-1°|Pablo Serrano 3|Luna y Sol 11-2°|Luna y Sol 13-1°'],
  ['th', '99/1 ถนนสุขุมวิท|99/1 ถนนสีลม|99/2 ถนนสีลม|หมู่บ้านสวนทอง 5 ซอย 3|หมู่บ้านริมน้ำ 5 ซอย 3'],
  ['th', '12 Soi Sukhumvit 11|12 Soi Sukhumvit 13|Moo 4 Rama IV|Moo 4 Rama IX'],
  ['co', 'Calle 5 # 12-30|Carrera 5 # 12-30|Calle 5 # 12-31|Calle 12 # 5-30'],
  ['jp', '千代田1-12|千代田11-2|丸の内1-12'],
  ['us', 'Suite 5|Suite 6|1 12th St|11 2nd St'],
])('%s: text that is hard to split is still compared: %s', (country, streets) => {
  expect(merged(streets.split('|').map((street) => ({ country, street, city: 'X' })))).toEqual([])
})

// biome-ignore format: a table
test.each([
  ['Mill Lane', 'Rose Cottage|Ivy Cottage|Flat 1, Oak House|Flat 1, Elm House|School House|School House Cottage'],
  ['Mill Lane', 'Sunnyside|Greenacres'],
  ['4 Kirk Lane', 'Ground Floor Flat|First Floor Flat|Upper Flat|Lower Flat'],
  ['4 Kirk Lane', 'Upper Maisonette|Lower Maisonette'],
  ['4 Kirk Lane', 'Flat 1, Oak Court|Flat 1, Elm Court|Ash Court, Flat 1|Flat 1, School House|Flat 1, Bank House'],
])('pasted addresses keep their homes apart: %s, %s', (street, doors) => {
  const homes = doors.split('|').map((door) => parseLocation(`${door}, ${street}, Leeds LS17 9AA`, { country: 'gb' }))
  expect(merged(homes)).toEqual([])
})
