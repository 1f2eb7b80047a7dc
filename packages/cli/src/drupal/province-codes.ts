// What the Location module's province codes mean, from the lists in its `supported/` folder. It changed some lists
// over the years, and these cover both the old and the new.

/** Reads `THEIRS:ours, …`. */
function pairs(text: string): (code: string) => string | undefined {
  const table = new Map(
    text.split(',').map((pair): [string, string] => {
      const [theirs = '', ours = ''] = pair.trim().split(':')
      return [theirs, ours]
    }),
  )
  return (code) => table.get(code)
}

function sameExcept(text: string): (code: string) => string {
  const exception = pairs(text)
  return (code) => exception(code) ?? code
}

/** The module has counties and districts. The Channel Islands and the Isle of Man are in none of the four nations. */
const britishNations = Object.entries({
  ENG: `BAS BBD BDF BDG BEN BEX BIR BKM BMH BNE BNH BNS BOL BPL BRC BRD BRK BRY BST BUR CAM CHS CLD CMA CMD CON COV CRY
    DAL DBY DER DEV DNC DOR DUD DUR EAL ENF ERY ESS ESX GAT GLS GRE GTM HAL HAM HAV HCK HEF HIL HMF HNS HPL HRT HRW HRY
    IOS IOW ISL KEC KEN KHL KIR KTT KWL LAN LBH LCE LDS LEC LEI LEW LIN LIV LND LUT MAN MDB MDW MDX MIK MRT MSY NBL NEL
    NET NFK NGM NLN NSM NTH NTT NTY NWM NYK OLD OXF PLY POL POR PTE RCC RCH RDB RDG RIC ROT RUT SAW SFK SFT SGC SHF SHN
    SHR SKP SLF SLG SND SOL SOM SOS SRY STE STH STN STS STT STY SWD SWK SXW SYK TAM TFW THR TOB TRF TWH TWR WAR WBK WFT
    WGN WIL WKF WLL WLV WMD WND WNM WOK WOR WRL WRT WSM WSX WYK YOR`,
  NIR: `ANT ARD ARM BFS BLA BLY BNB CGV CKF CKT CLR CSR DGN DOW DRY FER LDY LMV LRN LSB MFT MYL NDN NTA NYM OMH STB TYR`,
  SCT: `ABD ABE AGB ANS AYR BAN BEW BOR CAI CEN CLK DGY DNB DND EAY EDH EDU ELN ELS ERW FAL FIF GLG GMP HLD INV IVC KCD
    KKD KRS LKS MLN MOR MRY NAI NAY NLK OKI ORK PEE PER PKN RFW ROC ROX SAY SCB SEL SHI SLK STD STG STI SUT TAY WDU WIG
    WIS WLN ZET`,
  WLS: `AGY BGE BGW CAY CGN CMN CRF CWD CWY DEN DYD FLN GLA GNT GWN MON MTY NTL NWP PEM POW RCT SWA TOF VGL WRX`,
}).map(([nation, codes]) => ({ nation, codes: codes.split(/\s+/) }))

/** A letter and the department's number. C71 to C74 are overseas. */
function frenchDepartment(code: string): string | undefined {
  if (/^C7[1-4]$/.test(code)) return `9${code.slice(1)}`
  return /^[A-Z]?(\d\d|2A|2B)$|^(97\d)$/.exec(code)?.slice(1).find(Boolean)
}

const same = (code: string): string => code

/** By country: from one of the module's codes to ours, or to the province's name. */
export const provinceCodes: Readonly<Record<string, (code: string) => string | undefined>> = {
  at: pairs(`BUR:Burgenland, KAR:Kärnten, NOS:Niederösterreich, OOS:Oberösterreich, SAL:Salzburg, STE:Steiermark,
    TIR:Tirol, VOR:Vorarlberg, WIE:Wien`),
  au: same,
  be: same,
  br: same,
  ca: same,
  ch: same,
  de: same,
  es: pairs(`AB:AB, AC:A, AL:VI, AM:AL, AS:O, AV:AV, BA:B, BJ:BA, BU:BU, CA:C, CC:CC, CD:CO, CL:CS, CR:CR, CT:S, CU:CU,
    CZ:CA, GD:GR, GI:GI, GJ:GU, GP:SS, HL:H, HS:HU, IB:PM, JN:J, LE:LE, LG:LU, LL:L, MD:M, ML:MA, MU:MU, NV:NA, OU:OR,
    PL:P, PM:GC, PO:PO, RJ:LO, SC:TF, SG:SG, SL:SA, SO:SO, SV:SE, TA:T, TE:TE, TO:TO, VC:V, VD:VA, VZ:BI, ZM:ZA, ZR:Z`),
  fr: frenchDepartment,
  gb: (code) => britishNations.find(({ nation, codes }) => nation === code || codes.includes(code))?.nation,
  ie: pairs(`CK:CO, CL:CE, CV:CN, CW:CW, DB:D, DG:DL, GW:G, KD:KE, KK:KK, KR:KY, LA:LS, LF:LD, LM:LK, LR:LM, LT:LH,
    MG:MN, MT:MH, MY:MO, OF:OY, RC:RN, SL:SO, TP:TA, WF:WD, WK:WW, WM:WH, WX:WX`),
  in: sameExcept('DD:DH, DN:DH, MM:MH, UL:UT'),
  it: sameExcept('FO:FC, PS:PU'),
  jp: same,
  mx: sameExcept('DIF:CMX'),
  nl: same,
  nz: same,
  us: same,
  za: pairs(`EC:Eastern Cape, FS:Free State, GT:Gauteng, KN:KwaZulu-Natal, LP:Limpopo, MP:Mpumalanga, NC:Northern Cape,
    NW:North West, WC:Western Cape`),
}
