import type { ProvinceRegions } from '@locative/core/extend'

/** The regions, each with its provinces. The Aosta Valley is a province too. */
// biome-ignore format: a table
export const regions: ProvinceRegions = [
  [['Abruzzo'], 'AQ CH PE TE'],
  [['Basilicata'], 'MT PZ'],
  [['Calabria'], 'CS CZ KR RC VV'],
  [['Campania'], 'AV BN CE NA SA'],
  [['Emilia-Romagna'], 'BO FC FE MO PC PR RA RE RN'],
  [['Friuli-Venezia Giulia'], 'GO PN TS UD'],
  [['Lazio'], 'FR LT RI RM VT'],
  [['Liguria'], 'GE IM SP SV'],
  [['Lombardia', 'Lombardy'], 'BG BS CO CR LC LO MB MI MN PV SO VA'],
  [['Marche'], 'AN AP FM MC PU'],
  [['Molise'], 'CB IS'],
  [['Piemonte', 'Piedmont'], 'AL AT BI CN NO TO VB VC'],
  [['Puglia', 'Apulia'], 'BA BR BT FG LE TA'],
  [['Sardegna', 'Sardinia'], 'CA NU OR SS SU'],
  [['Sicilia', 'Sicily'], 'AG CL CT EN ME PA RG SR TP'],
  [['Toscana', 'Tuscany'], 'AR FI GR LI LU MS PI PO PT SI'],
  [['Trentino-Alto Adige', 'Trentino-Südtirol', 'Trentino-South Tyrol'], 'BZ TN'],
  [['Umbria'], 'PG TR'],
  [['Veneto'], 'BL PD RO TV VE VI VR'],
]
