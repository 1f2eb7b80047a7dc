const central = ['windows-1250', 'iso-8859-2']
const western = ['windows-1252', 'macintosh']

/** The encodings that were usual before UTF-8, the most usual first, by language or else by script. */
const codePages: readonly (readonly [tags: string, encodings: readonly string[]])[] = [
  ['cs sk pl hu sl hr bs ro sq', central],
  ['sr', ['windows-1250', 'windows-1251']],
  ['et lv lt', ['windows-1257']],
  ['tr az', ['windows-1254']],
  ['vi', ['windows-1258']],
  ['Cyrl', ['windows-1251', 'koi8-r', 'ibm866']],
  ['Grek', ['windows-1253']],
  ['Hebr', ['windows-1255']],
  ['Arab', ['windows-1256']],
  ['Thai', ['windows-874']],
  ['Jpan', ['shift_jis', 'euc-jp']],
  ['Kore', ['euc-kr']],
  ['Hans', ['gb18030']],
  ['Hant', ['big5']],
]

/** The legacy encodings that a file from a country may have, going by the country's main language. */
export function codePagesOf(country = ''): string[] {
  if (!/^[a-z]{2}$/i.test(country)) return western
  const { language, script = '' } = new Intl.Locale('und', { region: country }).maximize()
  const [, own = []] =
    codePages.find(([tags]) => tags.split(' ').some((tag) => tag === language || tag === script)) ?? []
  return [...own, ...western]
}
