import type { Language } from '../language.ts'

export const finnish: Language = {
  letters: 'äö',
  ending: 'katu tie kuja polku tori aukio ranta rinne kaari vayla raitti puisto bulevardi esplanadi',
  unit: 'as|asunto rappu',
  floor: 'krs|kerros',
  box: 'pl|postilokero',
  company: 'oy oyj ky ry',
  institution: 'sairaala yliopisto panimo',
}

export const estonian: Language = {
  letters: 'õ',
  typeAfter: 'tn|tanav mnt|maantee pst|puiestee tee valjak poik',
  unit: 'krt|korter',
  regionAfter: 'maakond',
  company: 'ou as',
}

export const latvian: Language = {
  letters: 'āēīķļņ',
  typeAfter: 'iela bulv|bulvaris prosp|prospekts gatve laukums soseja cels krastmala',
  unit: 'dz|dzivoklis',
  regionAfter: 'nov|novads',
  company: 'sia',
}

export const lithuanian: Language = {
  letters: 'ėįų',
  typeAfter: 'g|gatve pr|prospektas al|aleja pl|plentas aikste kelias',
  unit: 'butas',
  regionAfter: 'apskr|apskritis',
  company: 'uab ab vsi',
}

export const hungarian: Language = {
  letters: 'őű',
  typeAfter: 'u|utca ut|utja ter|tere krt|korut koz sor setany fasor rkp|rakpart dulo sugarut lakotelep|ltp',
  looseAfter: 'park kapu part liget',
  unit: 'ajto ep|epulet lph|lepcsohaz',
  floor: 'em|emelet',
  spot: 'fszt|foldszint|fsz',
  box: 'pf|postafiok',
  company: 'kft zrt nyrt bt rt',
  institution: 'korhaz klinika egyetem intezet kozpont iskola',
  regionAfter: 'megye varmegye',
  numberMark: 'hrsz',
  month: 'januar februar marcius aprilis majus junius julius augusztus szeptember oktober november december',
}

export const greek: Language = {
  typeBefore: 'οδος λεωφ|λεωφορος|λ πλ|πλατεια odos leof|leoforos plateia',
  floor: 'οροφος',
  box: 'τθ',
  company: 'αε επε οε ικε',
}

export const turkish: Language = {
  letters: 'ğış',
  typeAfter: 'cd|cad|cadde|caddesi sk|sok|sokak|sokagi blv|bulv|bulvar|bulvari meydani yolu',
  unit: 'd|daire blok',
  floor: 'kat|k',
  box: 'pk',
  building: 'apt|apartmani sitesi han avm plaza merkezi',
  district: 'mah|mahallesi|mh',
  company: 'as ltd sti',
  numberMark: 'no',
}

/** Indonesian and Malay. */
export const malay: Language = {
  typeBefore: 'jl|jalan|jln gg|gang lorong|lrg persiaran lebuh lebuhraya',
  unit: 'blok rt rw kav lot',
  floor: 'lt|lantai tingkat aras',
  box: 'kotak_pos peti_surat',
  building: 'gedung menara wisma bangunan ruko rukan komplek|kompleks|komp perumahan|perum plaza mal',
  landmark: 'depan seberang samping belakang dekat',
  townStart: 'kota kab|kabupaten kuala bandar',
  townEnd: 'barat timur utara selatan tengah pusat',
  district: 'kel|kelurahan kec|kecamatan taman kampung',
  company: 'pt tbk sdn bhd',
  numberMark: 'no|nomor',
}

export const vietnamese: Language = {
  houseNumber: 'before',
  letters: 'ơư',
  typeBefore: 'duong pho ngo hem dai_lo',
  floor: 'tang lau',
  district: 'phuong quan huyen ward district',
  numberMark: 'so',
  townStart: 'tp thanh_pho',
}

/** Chinese, Japanese and Korean, with the Latin spellings that their posts use. */
export const eastAsian: Language = {
  ending: '-ro -gil -daero -dori -chome 로 길',
  looseAfter: 'lu jie dadao chome',
  district: 'district qu',
}

export const arabic: Language = {
  houseNumber: 'before',
  typeBefore: 'شارع طريق',
  box: 'صب|ص_ب',
  building: 'برج مبنى بناية عمارة',
  district: 'حي',
  townStart: 'al el abu umm ras',
}

export const hebrew: Language = { typeBefore: 'רחוב שדרות דרך rehov sderot derech', unit: 'דירה', box: 'תד' }

export const thai: Language = {
  houseNumber: 'before',
  typeBefore: 'ถนน ซอย thanon soi',
  route: 'soi',
  unit: 'moo หมู่',
  district: 'khwaeng khet tambon แขวง เขต ตำบล',
}

export const persian: Language = { typeBefore: 'خیابان کوچه بلوار میدان', numberMark: 'پلاک' }

export const georgian: Language = { typeAfter: 'ქ|ქუჩა გამზ|გამზირი ჩიხი შესახვევი მოედანი', unit: 'ბინა' }

export const armenian: Language = { typeAfter: 'փ|փող|փողոց պող|պողոտա նրբանցք հրապարակ', unit: 'բն|բնակարան' }

export const azerbaijani: Language = { letters: 'ə', typeAfter: 'küç|küçəsi|küçə pr|prospekti', unit: 'mənzil' }

export const albanian: Language = { typeBefore: 'rr|rruga blv|bulevardi sheshi', numberMark: 'nr' }
