import type { Language } from '../language.ts'
import { english } from './english.ts'
import { french } from './french.ts'
import { danish, dutch, german, icelandic, norwegian, swedish } from './germanic.ts'
import {
  albanian,
  arabic,
  armenian,
  azerbaijani,
  eastAsian,
  estonian,
  finnish,
  georgian,
  greek,
  hebrew,
  hungarian,
  latvian,
  lithuanian,
  malay,
  persian,
  thai,
  turkish,
  vietnamese,
} from './others.ts'
import { basque, catalan, galician, italian, portuguese, romanian, spanish } from './romance.ts'
import { czech, eastSlavic, polish, slovak, southSlavic } from './slavic.ts'

/** The word lists by language tag. */
// biome-ignore format: a table
export const languages: Readonly<Record<string, Language>> = {
  en: english, fr: french, nl: dutch, de: german, da: danish, no: norwegian, nb: norwegian, nn: norwegian, sv: swedish,
  is: icelandic, es: spanish, ca: catalan, gl: galician, eu: basque, pt: portuguese, it: italian, ro: romanian,
  pl: polish, cs: czech, sk: slovak, hr: southSlavic, bs: southSlavic, sr: southSlavic, sl: southSlavic,
  mk: southSlavic, ru: eastSlavic, uk: eastSlavic, be: eastSlavic, bg: eastSlavic, fi: finnish, et: estonian,
  lv: latvian, lt: lithuanian, hu: hungarian, el: greek, tr: turkish, id: malay, ms: malay, vi: vietnamese,
  zh: eastAsian, ja: eastAsian, ko: eastAsian, ar: arabic, he: hebrew, th: thai, fa: persian, ka: georgian,
  hy: armenian, az: azerbaijani, sq: albanian,
}
