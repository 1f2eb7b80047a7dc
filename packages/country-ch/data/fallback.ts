import { mainTowns } from '@locative/postal-data'

/** Without a sync there are only the main towns, each with one central code. */
// biome-ignore format: a table
export default mainTowns('ch', [
  ['1003', 'Lausanne'], ['1110', 'Morges'], ['1204', 'Genève'], ['1214', 'Vernier'], ['1217', 'Meyrin'],
  ['1260', 'Nyon'], ['1400', 'Yverdon-les-Bains'], ['1630', 'Bulle'], ['1700', 'Fribourg'], ['1800', 'Vevey'],
  ['1820', 'Montreux'], ['1870', 'Monthey'], ['1920', 'Martigny'], ['1950', 'Sion'], ['2000', 'Neuchâtel'],
  ['2300', 'La Chaux-de-Fonds'], ['2502', 'Biel/Bienne'], ['2540', 'Grenchen'], ['2800', 'Delémont'], ['3011', 'Bern'],
  ['3098', 'Köniz'], ['3400', 'Burgdorf'], ['3600', 'Thun'], ['3800', 'Interlaken'], ['3900', 'Brig'],
  ['3920', 'Zermatt'], ['3960', 'Sierre'], ['4051', 'Basel'], ['4123', 'Allschwil'], ['4125', 'Riehen'],
  ['4410', 'Liestal'], ['4500', 'Solothurn'], ['4600', 'Olten'], ['4900', 'Langenthal'], ['5000', 'Aarau'],
  ['5400', 'Baden'], ['5430', 'Wettingen'], ['6003', 'Luzern'], ['6010', 'Kriens'], ['6060', 'Sarnen'],
  ['6300', 'Zug'], ['6340', 'Baar'], ['6370', 'Stans'], ['6430', 'Schwyz'], ['6460', 'Altdorf'],
  ['6500', 'Bellinzona'], ['6600', 'Locarno'], ['6850', 'Mendrisio'], ['6900', 'Lugano'], ['7000', 'Chur'],
  ['7270', 'Davos'], ['7500', 'St. Moritz'], ['8001', 'Zürich'], ['8200', 'Schaffhausen'], ['8280', 'Kreuzlingen'],
  ['8302', 'Kloten'], ['8400', 'Winterthur'], ['8500', 'Frauenfeld'], ['8600', 'Dübendorf'], ['8610', 'Uster'],
  ['8640', 'Rapperswil'], ['8750', 'Glarus'], ['8810', 'Horgen'], ['8820', 'Wädenswil'], ['8953', 'Dietikon'],
  ['9000', 'St. Gallen'], ['9050', 'Appenzell'], ['9100', 'Herisau'], ['9500', 'Wil'],
])
