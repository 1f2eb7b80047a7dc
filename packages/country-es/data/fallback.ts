import { mainTowns } from '@locative/postal-data'

/** Without a sync there are only the main towns, each with one central code. */
// biome-ignore format: a table
export default mainTowns('es', [
  ['01001', 'Vitoria-Gasteiz'], ['02001', 'Albacete'], ['03001', 'Alicante'], ['03201', 'Elche'],
  ['03501', 'Benidorm'], ['04001', 'Almería'], ['05001', 'Ávila'], ['06001', 'Badajoz'], ['06800', 'Mérida'],
  ['07001', 'Palma de Mallorca'], ['07800', 'Eivissa'], ['08001', 'Barcelona'], ['08201', 'Sabadell'],
  ['08221', 'Terrassa'], ['08301', 'Mataró'], ['08901', "L'Hospitalet de Llobregat"], ['08911', 'Badalona'],
  ['09001', 'Burgos'], ['10001', 'Cáceres'], ['11001', 'Cádiz'], ['11201', 'Algeciras'],
  ['11401', 'Jerez de la Frontera'], ['12001', 'Castellón de la Plana'], ['13001', 'Ciudad Real'],
  ['14001', 'Córdoba'], ['15001', 'A Coruña'], ['15701', 'Santiago de Compostela'], ['16001', 'Cuenca'],
  ['17001', 'Girona'], ['18001', 'Granada'], ['19001', 'Guadalajara'], ['20001', 'San Sebastián'], ['21001', 'Huelva'],
  ['22001', 'Huesca'], ['23001', 'Jaén'], ['24001', 'León'], ['25001', 'Lleida'], ['26001', 'Logroño'],
  ['27001', 'Lugo'], ['28013', 'Madrid'], ['28801', 'Alcalá de Henares'], ['28901', 'Getafe'], ['28911', 'Leganés'],
  ['28931', 'Móstoles'], ['28941', 'Fuenlabrada'], ['29001', 'Málaga'], ['29601', 'Marbella'], ['30001', 'Murcia'],
  ['30201', 'Cartagena'], ['31001', 'Pamplona'], ['32001', 'Ourense'], ['33001', 'Oviedo'], ['33201', 'Gijón'],
  ['34001', 'Palencia'], ['35001', 'Las Palmas de Gran Canaria'], ['36001', 'Pontevedra'], ['36201', 'Vigo'],
  ['37001', 'Salamanca'], ['38001', 'Santa Cruz de Tenerife'], ['39001', 'Santander'], ['40001', 'Segovia'],
  ['41001', 'Sevilla'], ['42001', 'Soria'], ['43001', 'Tarragona'], ['43201', 'Reus'], ['44001', 'Teruel'],
  ['45001', 'Toledo'], ['46001', 'Valencia'], ['47001', 'Valladolid'], ['48001', 'Bilbao'], ['49001', 'Zamora'],
  ['50001', 'Zaragoza'], ['51001', 'Ceuta'], ['52001', 'Melilla'],
])
