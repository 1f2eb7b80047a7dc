import type { PostalColumn } from '../options.ts'

/** What a heading can mean. `point` is a column with both coordinates. */
export type Meaning = PostalColumn | 'point' | 'admin2Name' | 'admin3Name'

/** Headings that leave no doubt, the best first. They are compared without case, accents, spaces and punctuation. */
export const sureHeadings: Readonly<Record<Meaning, string>> = {
  postalCode: `postalcode zipcode zip postcode zip5 postal plz postleitzahl codepostal cp npa cap codigopostal pincode
    postnummer postalcodes postcodes zipcodes postalcd zipcd zippostalcode zippostcode postalzipcode postalzip zip9
    deliveryzipcode zcta zcta5 pcds pcd pcd2 pcd7 pcd8 eircode fsa cfsauid poacode plz4 plz5 pc4 pc6 postcode4 postcode6
    postkode codespostaux cdpostal codpostal cpostal codicepostale codipostal dcodigo cep numcodpostal cp4 postnr
    postinumero psc pna kodpocztowy iranyitoszam irsz codulpostal postanskibroj brojpu postnastevilka pastokodas
    pastaindekss sihtnumber postiindeks postakodu kodepos poskod почтовыйиндекс индекс поштовийіндекс індекс пощенскикод
    ταχυδρομικοςκωδικας τκ 郵便番号 우편번호 邮政编码 邮编 郵遞區號 รหัสไปรษณีย์ מיקוד الرمزالبريدي`,
  city: `city placename place primarycity cityname town locality localite ville ort ortsname plaats woonplaats gemeente
    commune municipality suburb citytown towncity posttown postalcity townname localityname officialuspscityname uspscity
    physicalcity village plaatsnaam woonplaatsnaam stad ortschaftsname ortschaft ortbez27 ortbez18 wohnort stadt plzname
    lieu nomcommunecomplet libelledacheminement libelleacheminement nomcommune nomdelacommune nomville localidad
    poblacion ciudad dmnpio municipio nombremunicipio municipionombre dciudad desigpostal localidade cidade comune
    localita citta denominazioneita denominazionecomune comuna postort poststed postdistrikt bynavn postitoimipaikka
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
    codepays pais paese nazione`,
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

/** Headings that count only where no sure one does, and where the values fit. */
export const possibleHeadings: Readonly<Partial<Record<Meaning, string>>> = {
  postalCode: 'code geoid geoid10 geoid20 outcode pin pk kod codigo codice index nr',
  city: `name nom naam nombre nome navn namn nimi nazev nazwa nev libelle bezeichnung label note areaname taluk
    districtname officename opsname nazpost posta dasenta`,
  province: 'st admin1 regione regio sigla department',
  lat: 'y n northing nord north ycoord coordy pointy',
  lon: 'x e easting ost east xcoord coordx pointx lange laenge',
}

/** Words in a longer heading that point to a meaning, as in `ZCTA5CE20` or `Centroid latitude`. */
export const headingWords: Readonly<Partial<Record<Meaning, RegExp>>> = {
  postalCode: /\b(zip|zcta|plz|npa|cap|cp|cep|psc|poa)\b|post(al)? ?code|zipcode|postleitzahl|cod\w* postal|postnummer/,
  city: /\b(city|town|place|locality|suburb|ort|ville|commune|plaats|gemeente|gemeinde|comune|municip\w+|localidad)\b/,
  province: /\b(state|province|provincia|provincie|bundesland|kanton|canton|prefecture)\b/,
  lat: /\b(lat|latitude)\b/,
  lon: /\b(lon|lng|long|longitude)\b/,
}

/** Headings of numbers that look like postal codes and are not. */
export const otherNumbers: RegExp =
  /\b(id|insee|com|depcom|codgeo|ags|ars|bfs|nis|istat|ine|fips|cbs|ibge|jis|pop\w*|einwohner|inwoners|year|jahr|count|phone|tel\w*)\b|commune|gemeinde|gemeente|kommun|municip/
