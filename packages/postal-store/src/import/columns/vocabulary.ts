/** What a column of an address can hold. `address` is a whole one, `locality` a code with its town, `point` both coordinates. */
export const addressColumns = [
  'address',
  'street',
  'houseNumber',
  'numberSuffix',
  'additional',
  'line3',
  'unit',
  'poBox',
  'district',
  'locality',
  'postalCode',
  'city',
  'province',
  'country',
  'lat',
  'lon',
  'point',
] as const

/** What a column of a list of addresses can hold. */
export type AddressColumn = (typeof addressColumns)[number]

/** What a heading can mean. */
export type Meaning = AddressColumn | 'admin2Name' | 'admin3Name'

/** Headings that leave no doubt, the best first. They are compared without case, accents, spaces and punctuation. */
export const sureHeadings: Readonly<Partial<Record<Meaning, string>>> = {
  postalCode: `postalcode zipcode zip postcode zip5 postal plz postleitzahl codepostal cp npa cap codigopostal pincode
    postnummer postalcodes postcodes zipcodes postalcd zipcd zippostalcode zippostcode postalzipcode postalzip zip9
    deliveryzipcode zcta zcta5 pcds pcd pcd2 pcd7 pcd8 eircode fsa cfsauid poacode plz4 plz5 pc4 pc6 postcode4 postcode6
    postkode codespostaux cdpostal codpostal cpostal codicepostale codipostal dcodigo cep numcodpostal cp4 postnr
    postinumero psc pna kodpocztowy iranyitoszam irsz codulpostal postanskibroj brojpu postnastevilka pastokodas
    pastaindekss sihtnumber postiindeks postakodu kodepos poskod почтовыйиндекс индекс поштовийіндекс індекс пощенскикод
    ταχυδρομικοςκωδικας τκ 郵便番号 우편번호 邮政编码 邮编 郵遞區號 รหัสไปรษณีย์ מיקוד الرمزالبريدي`,
  city: `city placename place primarycity cityname town locality localite ville ort ortsname plaats woonplaats suburb
    citytown towncity posttown postaltown postalcity townname localityname officialuspscityname uspscity physicalcity
    plaatsnaam woonplaatsnaam ortschaftsname ortschaft ortbez27 ortbez18 wohnort postort poststed postdistrikt
    postitoimipaikka gemeente commune municipality village stad stadt lieu nomcommunecomplet libelledacheminement libelleacheminement nomcommune nomdelacommune nomville localidad
    poblacion ciudad dmnpio municipio nombremunicipio municipionombre dciudad desigpostal localidade cidade comune
    localita citta denominazioneita denominazionecomune comuna bynavn
    nazcobce castobce nazevcastiobce nazobce nazevobce obec mesto miejscowosc miasto telepules localitate naselje
    gemeentenaam gemeindename gemeinde municipalityname населенныйпункт город місто населенийпункт πολη
    市区町村 市区町村名 시군구 城市`,
  province: `provincecode statecode stateid stateabbr stateabbreviation province state admin1code admincode1 admin2code
    admincode2 statename provincename provincie bundesland region admin1name adminname1 stateprovince provincestate
    stateorprovince stateprov stateregion stateterritory provinceabbr prov officialuspsstatecode stusps physicalstate
    prname provincienaam kantonskurzel kantonskuerzel kanton canton cantone codedepartement departement nomdepartement
    siglaprovincia provincia denominazioneprovincia destado estado uf prefecture wojewodztwo kraj megye judet fylke lan
    maakunta область регион 都道府県 都道府県名 시도 省 省份`,
  country: `countrycode country iso2 isocode cc land pays countryname countryregion countryiso iso3 landcode landercode
    codepays pais paese nazione landregion landregio paysregion paisregion paisoregion countryorregion`,
  lat: `latitude lat breitengrad breedtegraad intptlat latitud latitudine breite geolat wgs84lat latdd gpslat szerokosc
    широта 緯度`,
  lon: `longitude lon lng long langengrad lengtegraad intptlong intptlon longitud longitudine laengengrad geolon geolng
    wgs84lon wgs84lng londd gpslon gpslng dlugosc долгота 経度`,
  point: `latlon latlng latlong latitudelongitude lonlat lnglat longlat geopoint geopoint2d coordonneesgps
    coordonneesgeographiques coordinates coords coordonnees koordinaten geokoordinaten coordinaten coordenadas coordinate
    gps geolocation centroid visueltcenter geometry geom thegeom geoshape wkt`,
  admin2Name: 'admin2name adminname2 county',
  admin3Name: 'admin3name adminname3 community',
}

const address = '(?:address|addr|adres|adresse|anschrift|direccion|domicilio|indirizzo|endereco|morada)'
const street = '(?:street|straat|rue|voie|strasse|str|calle|via|rua|logradouro)'
const line = `(?:${address}|${street}|streetaddress|line)(?:line|regel|ligne|zeile|linea|riga)?`
const number = '(?:number|num|no|nr|nummer|numero|n)'
const code = '(?:zip|zipcode|postcode|postalcode|plz|cp|codepostal|cap|npa)'
const town = '(?:city|town|ort|plaats|woonplaats|gemeente|ville|commune|localite|localidad|poblacion|citta|comune)'
const and = '(?:and|und|en|et|y|e)?'

/** The name that a post gives a code, as in `postcode_fi_name`. It comes before any municipality. */
export const postalTownHeading: RegExp = new RegExp(`^${code}(?:[a-z]{2})?name(?:[a-z]{2})?$`)

/**
 * Sure headings that are made of parts, the best first: in English, Dutch, French, German, Spanish, Italian and
 * Portuguese. A shop's export has both lines joined as its "Street", beside "Address1" and "Address2".
 */
export const composedHeadings: Readonly<Partial<Record<Meaning, readonly string[]>>> = {
  address: [
    `(?:full|formatted|complete|whole|oneline|postal|post|volledige?|vollstandige)?${address}(?:complete|completa|completo|formatted|full|postale?)?`,
  ],
  street: [
    `${line}1(?:${and}2)?`,
    `${street}(?:name|naam|${address})?|(?:nom|nombre|libelle|nome)(?:de|dela|della)?${street}`,
    // "Street number" is the number alone, and "Straße Nr" both.
    `(?!street${number}$)${street}${and}(?:house|huis|haus)?${number}|${number}et${street}`,
  ],
  houseNumber: [
    `(?:house|huis|haus|building|door|civic|street)${number}|(?:numero|n|nr)?civico|${number}(?:de|dela)?(?:rue|voie)|numeroexterior`,
  ],
  numberSuffix: [
    `(?:huis${number})?toevoeging|huisletter|(?:haus${number}|${number})zusatz|(?:house)?numbersuffix|indicederepetition`,
  ],
  additional: [
    `additional|${line}2|extended${address}|complement(?:d|de)?(?:${address})?|complemento|adresszusatz|adressenzusatz`,
  ],
  line3: [`${line}3`],
  unit: [
    `(?:apt|apartment|suite|flat|bus|boite|bte|piso|interno|appartement|wohnung)(?:suite|unit|apt|${number})?|unit${number}?`,
  ],
  poBox: [
    `(?:pobox|postofficebox|postbus|postfach|boitepostale|apartado(?:decorreos|postal)|casellapostale|caixapostal)${number}?`,
  ],
  district: ['district|neighbou?rhood|colonia|bairro|ortsteil'],
  locality: [`${code}${and}${town}|${town}(?:state|st|province)?${and}${code}|citystate`],
}

/** The word "address" by itself, which says little in a longer heading. */
export const addressWord: RegExp = new RegExp(`^${address}$`)

/** "No" or "Nr", which is a house number only beside a street. */
export const bareNumberHeading: RegExp = new RegExp(`^${address}?${number}$`)

/** Headings that count only where no sure one does, and where the values fit. */
export const possibleHeadings: Readonly<Partial<Record<Meaning, string>>> = {
  postalCode: 'code geoid geoid10 geoid20 outcode pin pk kod codigo codice index nr',
  city: `name nom naam nombre nome navn namn nimi nazev nazwa nev libelle bezeichnung label note municipalname areaname taluk
    districtname officename opsname nazpost posta dasenta`,
  province: 'st stalp stabbr admin1 regione regio sigla department county',
  lat: 'y n northing nord north ycoord coordy pointy',
  lon: 'x e easting ost east xcoord coordx pointx lange laenge',
}

/** Sure headings that mean something else inside a longer one: CC e-mail, postal town, order line. */
export const onlyAlone: RegExp = /^(cc|lieu|land|postal|unit|bus|via|str|line|district|additional|gps|kraj|lan)$/

/** Inside a longer heading these are a hint, but no more: market cap, order place, long description. */
export const onlyHints: RegExp = /^(cap|place|long)$/

/** Words that make a heading no part of an address. `locative` starts the columns that we add. */
export const otherSubjects: RegExp =
  /\b(e ?mail|mail ?adres\w*|ip|mac|web\w*|url|birth|origin|phone|id|type|label|locative)\b/

/** Headings of numbers that look like postal codes and are not. */
export const otherNumbers: RegExp =
  /\b(id|insee|com|depcom|codgeo|ags|ars|bfs|nis|istat|ine|fips|cbs|ibge|jis|pop\w*|einwohner|inwoners|year|jahr|count|phone|tel\w*)\b|commune|gemeinde|gemeente|kommun|municip/
