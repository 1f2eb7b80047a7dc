import './all-countries.ts'
import { parseLocation } from '@locative/core'
import { describe, expect, test } from 'vitest'

/** A location on one line: `us | street | city | province | code`, then any other fields by name. */
function shown(location) {
  if (!location) return null
  const { country, street = '', city = '', province = '', postalCode = '', ...others } = location
  const named = Object.entries(others).map(([field, value]) => `${field}: ${value}`)
  return [country, street, city, province, postalCode, ...named]
    .join(' | ')
    .replaceAll('  ', ' ')
    .replace(/[ |]+$/, '')
}

// The cases are model-labelled, from each country's postal conventions. Each is a text, its country if given, and its reading.
// biome-ignore format: a table
const kinds = {
  'no comma before the town': [
    ['1716 Elm St Norman OK 73069-8224', '', 'us | 1716 Elm St | Norman | OK | 73069-8224'],
    ['1716 elm st norman ok 73069', '', 'us | 1716 elm st | norman | OK | 73069'],
    ['111 wellington st ottawa on k1a 0a9', '', 'ca | 111 wellington st | ottawa | ON | K1A 0A9'],
    ['10 downing street london sw1a 2aa', '', 'gb | 10 downing street | london | | SW1A 2AA'],
    ['9 Park Place Park City UT 84060', '', 'us | 9 Park Place | Park City | UT | 84060'],
    ['9 Oak Pl St Louis MO', 'us', 'us | 9 Oak Pl | St Louis | MO'],
    ['9 S State St Ann Arbor MI', 'us', 'us | 9 S State St | Ann Arbor | MI'],
    ['9 Elm Dr North Little Rock AR', 'us', 'us | 9 Elm Dr | North Little Rock | AR'],
    ['9 3rd Ave S Fargo ND', 'us', 'us | 9 3rd Ave S | Fargo | ND'],
    ['9 Main Salt Lake City Utah', 'us', 'us | 9 Main | Salt Lake City | UT'],
    ['9 State Road 7 Fort Lauderdale FL', 'us', 'us | 9 State Road 7 | Fort Lauderdale | FL'],
    ['9 Oak St Charleston West Virginia 25301', '', 'us | 9 Oak St | Charleston | WV | 25301'],
    ['9 Queen Street East Toronto ON M4M 1L5', '', 'ca | 9 Queen Street East | Toronto | ON | M4M 1L5'],
    ['9 Mill Lane Newcastle upon Tyne NE1 4ST', '', 'gb | 9 Mill Lane | Newcastle upon Tyne | | NE1 4ST'],
  ],
  'a named country': [
    ['Kerkstraat 5 8310 Brugge Belgium', 'us', 'be | Kerkstraat 5 | Brugge | | 8310'],
    ['Kerkstraat 5 Gent Belgium', '', 'be | Kerkstraat 5 | Gent'],
    ['Calle Mayor 1, 28013 Madrid, España', '', 'es | Calle Mayor 1 | Madrid | | 28013'],
    ['Via del Corso 12 00186 Roma RM Italia', '', 'it | Via del Corso 12 | Roma | RM | 00186'],
    ['Długa 5, 00-238 Warszawa, Polska', '', 'pl | Długa 5 | Warszawa | | 00-238'],
    ['100 Queen St W, Toronto, ON, Canada M5H 2N2', '', 'ca | 100 Queen St W | Toronto | ON | M5H 2N2'],
    ['3 rue Haute, 4350 Esch-sur-Alzette, Luxembourg', 'be', 'lu | 3 rue Haute | Esch-sur-Alzette | | 4350'],
    ['12 Rustaveli Ave, 0108 Tbilisi, Georgia', 'us', 'ge | 12 Rustaveli Ave | Tbilisi | | 0108'],
  ],
  'a name that only looks like a country': [
    ['12 Main St, Atlanta, Georgia', '', 'us | 12 Main St | Atlanta | GA'],
    ['12 Main St Santa Fe New Mexico', '', 'us | 12 Main St | Santa Fe | NM'],
    ['Rue Haute 3, 6700 Arlon, Luxembourg', 'be', 'be | Rue Haute 3 | Arlon | WLX | 6700'],
    ['12 Main St, Dover, DE', 'us', 'us | 12 Main St | Dover | DE'],
    ['3 rue Haute, 93290 Tremblay en France', 'fr', 'fr | 3 rue Haute | Tremblay en France | | 93290'],
    ['Calle Sol 3, 08350 Arenys de Mar', 'es', 'es | Calle Sol 3 | Arenys de Mar | | 08350'],
    ['3 rue Haute, L-1460 Luxembourg', '', 'lu | 3 rue Haute | Luxembourg | | 1460'],
  ],
  'a country by its street words and code': [
    ['Marienplatz 8, 80331 München', '', 'de | Marienplatz 8 | München | | 80331'],
    ['16 rue de la Paix 75002 Paris', '', 'fr | 16 rue de la Paix | Paris | | 75002'],
    ['Via Verdi 1, 20121 Milano', '', 'it | Via Verdi 1 | Milano | | 20121'],
    ['Kerkstraat 5, 9000 Gent', '', 'be | Kerkstraat 5 | Gent | | 9000'],
    // Austria or Switzerland.
    ['Seestrasse 44, 8032 Zürich', '', null],
    ['2010 Broadway', '', null],
  ],
  'provinces, counties and codes': [
    ['29 Mill Drove, Eastbourne, East Sussex BN23 6QD', '', 'gb | 29 Mill Drove | Eastbourne | East Sussex | BN23 6QD'],
    ['29 Mill Drove, Lewes, East Sussex, England, BN7 1AA', '', 'gb | 29 Mill Drove | Lewes | ENG | BN7 1AA | additional: East Sussex'],
    ['55 Broadway, New York, N.Y. 10006', '', 'us | 55 Broadway | New York | NY | 10006'],
    ['Santa Ana, California 92704', '', 'us | | Santa Ana | CA | 92704'],
    ['Englewood, NJ 7631', '', 'us | | Englewood | NJ | 07631'],
    ['9 Elm St, Peoria, Ilinois 61602', 'us', 'us | 9 Elm St | Peoria | Ilinois | 61602'],
    ['9 Elm St Peoria IL61602', 'us', 'us | 9 Elm St | Peoria | IL | 61602'],
    ['1 High St, London EC1V OBW', 'gb', 'gb | 1 High St | London | | EC1V OBW'],
    ['Kerkstraat 1, 3732 De Bilt', 'nl', 'nl | Kerkstraat 1 | De Bilt | | 3732'],
    ['Dorfstrasse 1, 2502 Biel / Bienne', 'ch', 'ch | Dorfstrasse 1 | Biel / Bienne | | 2502'],
    ['Calle Sol 12\nSan Juan PR 00930', 'pr', 'pr | Calle Sol 12 | San Juan | | 00930'],
    ['159 The Prado NE', 'us', 'us | 159 The Prado NE'],
    ['1 Park Ave 27TH FL', 'us', 'us | 1 Park Ave | | | | additional: 27TH FL'],
    ['12 Oak Hill Rd, Unit 10001', 'us', 'us | 12 Oak Hill Rd | | | | additional: Unit 10001'],
    ['Kerkstraat 5 bus 1001', 'be', 'be | Kerkstraat 5 bus 1001'],
    ['9 Via de Ventura Scottsdale, Arizona 85258', 'us', 'us | 9 Via de Ventura | Scottsdale | AZ | 85258'],
    ['12345 Main St', 'us', 'us | 12345 Main St'],
    ['Avenue Louise 1050', 'be', 'be | Avenue Louise 1050'],
  ],
  addressees: [
    ['3M Company\n2501 Hudson Rd', 'us', 'us | 2501 Hudson Rd | | | | organization: 3M Company'],
    ['A. Name / One Harbor Way', 'us', 'us | One Harbor Way | | | | name: A. Name'],
    ['A. Name\nRose Cottage\nChurch Lane\nOxford\nOX1 1AA', '', 'gb | Church Lane | Oxford | | OX1 1AA | name: A. Name | additional: Rose Cottage'],
    ['A. Name 9 Elm St Nome AK', 'us', 'us | 9 Elm St | Nome | AK | | name: A. Name'],
    ['Acme, Inc.\nA. Name\n9 Elm St\nNome AK', 'us', 'us | 9 Elm St | Nome | AK | | name: A. Name | organization: Acme, Inc.'],
    ['A. Name, c/o Acme Ltd, 9 Elm St, Nome, AK', 'us', 'us | 9 Elm St | Nome | AK | | name: A. Name | additional: c/o Acme Ltd'],
    ['Flat 3, Rose Court, High Street, Bath', 'gb', 'gb | High Street | Bath | | | additional: Flat 3, Rose Court'],
  ],
  'boxes, routes, crossings and units': [
    ['P.O. Box 5 Nome AK', 'us', 'us | P.O. Box 5 | Nome | AK'],
    ['Dept 12 PO Box 99762 Nome AK', 'us', 'us | PO Box 99762 | Nome | AK | | additional: Dept 12'],
    ['RR 2 Box 15 Ames IA 50010', '', 'us | RR 2 Box 15 | Ames | IA | 50010'],
    ['PSC 1234 Box 5678 APO AE 09204', '', 'us | PSC 1234 Box 5678 | APO | AE | 09204'],
    ['Postfach 10 20 30 01067 Dresden', 'de', 'de | Postfach 10 20 30 | Dresden | | 01067'],
    ['Main St & 5th Ave Nome AK', 'us', 'us | Main St & 5th Ave | Nome | AK'],
    ['Hwy 9 and Mill Rd, Nome, AK', 'us', 'us | Hwy 9 and Mill Rd | Nome | AK'],
    ['Apt 1B 9 Elm St Nome AK', 'us', 'us | 9 Elm St | Nome | AK | | additional: Apt 1B'],
    ['9 Elm St Ste B Bend OR', 'us', 'us | 9 Elm St | Bend | OR | | additional: Ste B'],
    ['9 Elm St, Nome, AK, Apt 4', 'us', 'us | 9 Elm St | Nome | AK | | additional: Apt 4'],
    ['Kerkstraat 12 bus 3 9000 Gent', 'be', 'be | Kerkstraat 12 bus 3 | Gent | | 9000'],
  ],
  'what is pasted along': [
    ['9 Elm St Nome AK 99762 (907) 555-0100 jo@example.org', '', 'us | 9 Elm St | Nome | AK | 99762 | additional: (907) 555-0100, jo@example.org'],
    ['Hauptstr. 5\n80331 München\nTel. +49 89 1234567\nwww.example.org', '', 'de | Hauptstr. 5 | München | | 80331 | additional: Tel. +49 89 1234567, www.example.org'],
    ['1 High St London E1 6AN 020 7946 0958', '', 'gb | 1 High St | London | | E1 6AN | additional: 020 7946 0958'],
    ['9 Elm St Boston MA 02134 1234', '', 'us | 9 Elm St | Boston | MA | 02134-1234'],
    ['"9 Elm St\nNome, AK 99762"', '', 'us | 9 Elm St | Nome | AK | 99762'],
  ],
  'a town with its province’s name': [
    ['Rua Augusta, 10, Pinheiros, São Paulo', 'br', 'br | Rua Augusta, 10 | São Paulo | | | district: Pinheiros'],
    ['Av. das Américas, 500, Barra da Tijuca, Rio de Janeiro', 'br', 'br | Av. das Américas, 500 | Rio de Janeiro | | | district: Barra da Tijuca'],
    ['Rua Augusta, 10, São Paulo, São Paulo', 'br', 'br | Rua Augusta, 10 | São Paulo | SP'],
    ['Rua Onze, 10, Campinas, São Paulo, 13010-000', 'br', 'br | Rua Onze, 10 | Campinas | SP | 13010-000'],
    ['7 rue des Tanneurs, Paris', 'fr', 'fr | 7 rue des Tanneurs | Paris'],
    ['Via Giuseppe Verdi, Modena', 'it', 'it | Via Giuseppe Verdi | Modena'],
    ['Via Roma 1, Carpi, Modena', 'it', 'it | Via Roma 1 | Carpi | MO'],
    ['9 Silom Road, Bang Rak, Bangkok 10500', 'th', 'th | 9 Silom Road | Bangkok | | 10500 | district: Bang Rak'],
    ['12 Al Wasl Road, Jumeirah 1, Dubai', 'ae', 'ae | 12 Al Wasl Road | Dubai | | | additional: Jumeirah 1'],
    ['Jl. Sabang No. 5, Menteng, Jakarta', 'id', 'id | Jl. Sabang No. 5 | Jakarta | | | additional: Menteng'],
    ['Jl. Kemang Raya 5, Jakarta Selatan, DKI Jakarta 12730', 'id', 'id | Jl. Kemang Raya 5 | Jakarta Selatan | JK | 12730'],
    ['12 Ring Road, Lajpat Nagar, New Delhi', 'in', 'in | 12 Ring Road | New Delhi | | | additional: Lajpat Nagar'],
    ['Dubai Mall, Downtown Dubai, Dubai', 'ae', 'ae | Dubai Mall | Dubai | | | additional: Downtown Dubai'],
    ['12 Main St, Buffalo, New York', 'us', 'us | 12 Main St | Buffalo | NY'],
  ],
  'a country’s code at the end': [
    ['Via Gramsci 14, Carpi IT', '', 'it | Via Gramsci 14 | Carpi'],
    ['via gramsci 14, carpi it', 'it', 'it | via gramsci 14 | carpi'],
    ['21 Queen Street, Arima, TT', 'tt', 'tt | 21 Queen Street | Arima'],
    ['21 Queen Street, Arima, TT', '', 'tt | 21 Queen Street | Arima'],
    ['Via Gramsci 14, Carpi MO', '', 'it | Via Gramsci 14 | Carpi | MO'],
    ['12 Main St, Fresno, CA', '', 'us | 12 Main St | Fresno | CA'],
  ],
  'a year in a street’s name': [
    ['2 Rue du 8 Mai 1945 Poissy', 'fr', 'fr | 2 Rue du 8 Mai 1945 | Poissy'],
    ['2 Rue du 8 Mai 1945 78300 Poissy', 'fr', 'fr | 2 Rue du 8 Mai 1945 | Poissy | | 78300'],
    ['Laan 1940 – 1945 37', 'nl', 'nl | Laan 1940 – 1945 37'],
    ['Laan 1940 – 1945 37, 8017 AB Zwolle', 'nl', 'nl | Laan 1940 – 1945 37 | Zwolle | | 8017 AB'],
  ],
  'a number or a road, which is no person': [
    ['21, 3rd Floor, City Mall, Phase 1, Pune', 'in', 'in | 21, 3rd Floor, City Mall | Pune | | | additional: Phase 1'],
    ['Shop 4, Sunrise Complex, Tilak Marg, Near Bus Stand, Alwar', 'in', 'in | Shop 4, Sunrise Complex, Tilak Marg | Alwar | | | additional: Near Bus Stand'],
    ['Long Lane, Stoke Holy Cross, Norwich', 'gb', 'gb | Long Lane | Norwich | | | additional: Stoke Holy Cross'],
    ['Statale 16 Adriatica, Km. 900, dir. sud 72100 Brindisi (BR)', 'it', 'it | Statale 16 Adriatica, Km. 900 | Brindisi | BR | 72100 | additional: dir. sud'],
    ['Hauptstraße - Via Centrale 6, 39021 Laces', 'it', 'it | Hauptstraße - Via Centrale 6 | Laces | | 39021'],
    ['Mairie annexe 8, rue des Arts 59223 Roncq', 'fr', 'fr | 8, rue des Arts | Roncq | | 59223 | name: Mairie annexe'],
    ['Lois Lane, 12 Main St, Nome, AK', 'us', 'us | 12 Main St | Nome | AK | | name: Lois Lane'],
  ],
  'codes, towns and counties that hide': [
    ['12 MG Road, 560001 Bengaluru', 'in', 'in | 12 MG Road | Bengaluru | | 560001'],
    ['千葉県市川市八幡1丁目1-1', 'jp', 'jp | 八幡1丁目1-1 | 市川市 | 12'],
    ['奈良県大和郡山市北郡山町248', 'jp', 'jp | 北郡山町248 | 大和郡山市 | 29'],
    ['北海道余市郡余市町朝日町26', 'jp', 'jp | 朝日町26 | 余市郡余市町 | 01'],
    ['9 Sea View St, Cleethorpes, North East Lincolnshire', 'gb', 'gb | 9 Sea View St | Cleethorpes | North East Lincolnshire'],
    ['9 High St, Perth, Scotland', 'us', 'gb | 9 High St | Perth | SCT'],
    ['9 George St, Sydney, New South Wales', '', 'au | 9 George St | Sydney | NSW'],
    ['Liepu iela 5, Alūksne, Alūksnes novads, LV-4301', 'lv', 'lv | Liepu iela 5 | Alūksne | Alūksnes novads | LV-4301'],
    ['Calle 7 1234, La Plata', 'ar', 'ar | Calle 7 1234 | La Plata'],
    ['Honduras 4800, Palermo, Buenos Aires', 'ar', 'ar | Honduras 4800 | Buenos Aires | | | additional: Palermo'],
    ['Москва, Ленинский проспект, 32', 'ru', 'ru | Ленинский проспект, 32 | Москва'],
    ['Vinohradská 12, Praha 2', 'cz', 'cz | Vinohradská 12 | Praha 2'],
    ['Av. Ibirapuera, 3103, Moema, São Paulo', 'br', 'br | Av. Ibirapuera, 3103 | São Paulo | | | district: Moema'],
    ['10 Marine Drive North Vancouver BC V7P 1T1', '', 'ca | 10 Marine Drive | North Vancouver | BC | V7P 1T1'],
    ['800 Lindbergh St Louis MO', 'us', 'us | 800 Lindbergh | St Louis | MO'],
    ['Blk 123 Ang Mo Kio Avenue 3, Singapore 560123', 'sg', 'sg | Blk 123 Ang Mo Kio Avenue 3 | Singapore | | 560123'],
    ['Carrera 10 23-35, Tunja', 'co', 'co | Carrera 10 23-35 | Tunja'],
    ['3 rue Haute Ars-sur-Moselle', 'fr', 'fr | 3 rue Haute | Ars-sur-Moselle'],
    ['410 Unit 100 Elm St, Nome, AK', 'us', 'us | 410 Elm St | Nome | AK | | additional: Unit 100'],
  ],
  'other orders': [
    ['1016 Budapest, Fő utca 11.', '', 'hu | Fő utca 11. | Budapest | | 1016'],
    ['A. Name\nBudapest\nFő utca 11.\n1016', 'hu', 'hu | Fő utca 11. | Budapest | | 1016 | name: A. Name'],
    ['〒100-0001 東京都千代田区千代田1-1', '', 'jp | 千代田1-1 | 千代田区 | 13 | 100-0001'],
    ['中国广东省深圳市南山区科技园路1号 518057', '', 'cn | 科技园路1号 | 深圳市 | 44 | 518057 | district: 南山区'],
    ['서울특별시 강남구 테헤란로 152 (06236)', 'kr', 'kr | 테헤란로 152 | 강남구 | 11 | 06236'],
    ['Av. Paulista, 1578 - Bela Vista, São Paulo - SP, 01310-200', '', 'br | Av. Paulista, 1578 | São Paulo | SP | 01310-200 | district: Bela Vista'],
    ['125009, г. Москва, ул. Тверская, д. 7', 'ru', 'ru | ул. Тверская, д. 7 | г. Москва | | 125009'],
    ['Россия, 620014, Свердловская обл., г. Екатеринбург, ул. Малышева, д. 10', '', 'ru | ул. Малышева, д. 10 | г. Екатеринбург | SVE | 620014'],
    ['Unter den Linden 5, Berlin 10117', 'de', 'de | Unter den Linden 5 | Berlin | | 10117'],
    ['Nome AK 99762, 9 Elm St', 'us', 'us | 9 Elm St | Nome | AK | 99762'],
  ],
}

describe.each(Object.entries(kinds))('%s', (_, cases) => {
  test.each(cases)('%j in %j', (text, country, expected) => {
    expect(shown(parseLocation(text, { country }))).toBe(expected)
  })
})
