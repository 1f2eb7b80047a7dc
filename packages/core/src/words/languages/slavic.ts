import type { Language } from '../language.ts'

export const polish: Language = {
  letters: 'łąęśźżń',
  typeBefore: 'ul|ulica al|aleja|aleje pl|plac os|osiedle rondo rynek skwer bulwar wybrzeze',
  // Streets are mostly adjectives and genitives, with no type.
  nameEnding: 'ska cka dzka owa ego iej',
  unit: 'm|mieszkanie lok|lokal bud|budynek pok|pokoj klatka',
  floor: 'pietro',
  box: 'skr_poczt|skrytka_pocztowa|skrytka',
  regionBefore: 'woj|wojewodztwo',
  link: 'i w z nad pod',
  company: 'sp_z_oo|sp_z_o_o sa spolka',
  institution: 'szpital centrum zaklad klinika przychodnia uniwersytet instytut szkola urzad browar samodzielny',
  title: 'pan pani',
  numberMark: 'nr',
  month: 'stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada grudnia',
  name: 'sw|swietego|swietej gen|generala ks|ksiedza dr|doktora prof|profesora marsz|marszalka',
}

export const czech: Language = {
  letters: 'ěřůčšž',
  typeBefore: 'ul|ulice nam|namesti tr|trida nabr|nabrezi sidl|sidliste',
  typeAfter: 'ul|ulice nam|namesti tr|trida nabr|nabrezi',
  looseBefore: 'na u k ke v ve pod nad za',
  nameEnding: 'ova ska cka ni eho',
  unit: 'byt budova',
  floor: 'patro',
  regionAfter: 'kraj',
  link: 'nad pod u na v',
  company: 'sro|s_r_o as|a_s spol',
  institution: 'nemocnice klinika ustav univerzita skola pivovar',
  numberMark: 'cp|c_p|c',
  month: 'ledna unora brezna dubna kvetna cervna cervence srpna zari rijna listopadu prosince',
}

export const slovak: Language = {
  letters: 'ľĺŕôčšž',
  typeBefore: 'ul|ulica nam|namestie tr|trieda nabr|nabrezie',
  typeAfter: 'ul|ulica nam|namestie cesta tr|trieda',
  nameEnding: 'ova ska cka eho',
  regionAfter: 'kraj',
  link: 'nad pod pri',
  company: 'sro|s_r_o as|a_s spol',
  institution: 'nemocnica univerzita',
  month: 'januara februara marca aprila maja juna jula augusta septembra oktobra novembra decembra',
}

/** Croatian, Bosnian, Serbian and Slovene share their street words. */
export const southSlavic: Language = {
  letters: 'čćđšž',
  typeBefore: 'ul|ulica trg bul|bulevar avenija obala cesta put ул|улица бул|булевар трг',
  typeAfter: 'ul|ulica cesta trg put pot nabrezje',
  unit: 'stan',
  floor: 'kat sprat',
  company: 'doo|d_o_o dd|d_d',
  institution: 'bolnica bolnisnica',
  numberMark: 'br|broj',
  noNumber: 'bb',
  regionAfter: 'zupanija',
}

/** Russian, Ukrainian, Belarusian and Bulgarian, in Cyrillic and in Latin letters. */
export const eastSlavic: Language = {
  typeBefore: `ул|улица вул|вулиця пр|проспект|пр-т|просп пер|переулок пров|провулок б-р|бульвар|бул|булевард
    пл|площадь|площа|площад наб|набережная ш|шоссе проезд мкр|микрорайон жк ul|ulitsa vul|vulytsia prospekt pereulok
    bul|bulvar`,
  typeAfter: `ул|улица вул|вулиця пр|проспект пер|переулок б-р|бульвар пл|площадь наб|набережная ш|шоссе проезд
    ul|ulitsa prospekt pereulok shosse`,
  unit: 'кв|квартира корп|корпус|к стр|строение оф|офис|офіс пом|помещение ап бл вх подъезд kv korp',
  floor: 'эт|этаж|ет|етаж',
  box: 'а/я а/с',
  company: 'ооо оао зао пао ао ип тов оод еоод ooo',
  numberMark: 'д|дом|буд|будинок|no d|dom',
  regionAfter: 'обл|область край oblast',
  townStart: 'г город м місто гр град с село пос поселок пгт смт дер деревня',
}
