import type { Language } from '../language.ts'

export const dutch: Language = {
  ending: `str|straat ln|laan stwg|steenweg|stw|stwn weg pln|plein|pl gr|gracht kade dijk singel dreef steeg baan lei
    kaai pad markt plantsoen vest wal dam straatje wegel boulevard burgwal haven`,
  looseAfter: 'hof park ring veld erf plaats poort berg hoek',
  looseBefore: 'laan plein weg aan op achter onder oude nieuwe korte lange grote kleine',
  direction: 'n|noord z|zuid o|oost w|west',
  unit: 'bus|b app|appartement kamer gebouw blok unit',
  floor: 'verdieping|verd etage hoog',
  spot: 'begane_grond gelijkvloers',
  box: 'postbus|pb antwoordnummer',
  building: 'gebouw residentie huize industrieterrein bedrijventerrein industriezone campus',
  link: 'de den der het van ten ter te aan op en bij',
  and: 'en',
  company: 'bv|b_v nv|n_v bvba vof vzw cvba cv',
  institution: 'ziekenhuis kliniek centrum stichting vereniging gemeente universiteit school brouwerij afdeling',
  title: 'dhr mevr mw mevrouw de_heer fam familie',
  careOf: 'p/a per_adres tav',
  numberMark: 'nr|nummer',
  numberSuffix: 'bis hs huis bg zw rd rood zwart bov boven',
  month: 'januari februari maart april mei juni juli augustus september oktober november december',
  townStart: 'st|sint den de nieuw oud',
  name: `st|sint burg|burgemeester prof|professor dr|dokter|doctor kon|koning|koningin pr|prins|prinses v|van
    gen|generaal`,
}

export const german: Language = {
  letters: 'ßäöü',
  ending: `str|strasse|strase g|gasse weg pl|platz allee ring damm ufer chaussee steig stieg pfad markt graben wall
    zeile promenade gassli gasschen gasslein steige twiete gurtel lande kai deich`,
  looseAfter: 'berg hof park feld garten tor brucke anger kamp rain halde hohe winkel siedlung',
  looseBefore:
    'am an auf im in zum zur beim bei hinter unter vor strasse platz allee alte alter neue neuer obere untere',
  unit: 'whg|wohnung app|appartement top tur stiege|stg haus geb|gebaude zi|zimmer raum aufgang eingang block halle',
  floor: 'og|obergeschoss stock|stockwerk etage ug',
  spot: `eg|erdgeschoss dg|dachgeschoss hh|hinterhaus vh|vorderhaus seitenflugel ruckgebaude parterre souterrain links
    rechts`,
  box: 'postfach|pf packstation postfiliale',
  building: 'gebaude gewerbegebiet industriegebiet gewerbepark campus',
  district: 'ot ortsteil',
  link: 'der die das des dem den am an im in ob bei vor von zu zum zur und auf',
  and: 'und ecke',
  company: 'gmbh ggmbh mbh ag kg ohg gbr ug ev|e_v kgaa gesmbh',
  institution: `klinik klinikum kliniken krankenhaus spital zentrum praxis universitat hochschule schule institut
    stiftung verein firma brauerei brauhaus gasthof gasthaus verlag abteilung`,
  title: 'herr herrn frau familie',
  careOf: 'z_hd|zhd|zu_handen',
  numberMark: 'nr|nummer|hausnummer',
  codeLabel: 'plz',
  month: 'januar februar marz april mai juni juli august september oktober november dezember',
  townStart: 'bad st|sankt neu alt gross klein',
  name: 'st|sankt dr|doktor prof|professor bgm|burgermeister',
}

export const danish: Language = {
  letters: 'æøå',
  ending: 'vej gade alle plads torv straede vaenge vaenget boulevard parken brygge',
  looseBefore: 'ved',
  unit: 'lejl|lejlighed bygning opgang',
  floor: 'sal etage',
  spot: 'st|stuen th tv mf kl',
  box: 'postboks',
  company: 'a/s aps i/s',
  institution: 'sygehus hospitalet regionshospitalet universitetshospital kommune',
  careOf: 'att v/',
  numberMark: 'nr',
}

export const norwegian: Language = {
  letters: 'æøå',
  ending: `vei|veien|veg|vegen|vn gt|gate|gata|gaten plass|plassen alle torg|torget bakken stien svingen brygge|brygga
    terrasse`,
  unit: 'leil|leilighet bygg inngang oppgang',
  floor: 'etg|etasje',
  box: 'postboks|pb',
  company: 'as asa hf',
  institution: 'sykehus sykehuset sjukehus universitetssykehus klinikk poliklinikk helse kommune avdeling',
  numberMark: 'nr',
}

export const swedish: Language = {
  letters: 'åäö',
  ending: 'g|gatan|gata v|vagen|vag torg|torget grand|granden stigen backen allen platsen leden kajen plan esplanaden',
  unit: 'lgh|lagenhet uppgang hus',
  floor: 'tr|trappor van|vaning',
  box: 'box',
  company: 'ab hb kb',
  institution: 'sjukhus sjukhuset kommun bryggeri',
  numberMark: 'nr',
}

export const icelandic: Language = {
  letters: 'þð',
  ending: 'gata vegur braut straeti stigur torg',
  box: 'postholf',
  company: 'ehf hf',
}
