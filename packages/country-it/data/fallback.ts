import { mainTowns } from '@locative/postal-data'

/** Without a sync there are only the main towns, each with one central code. */
// biome-ignore format: a table
export default mainTowns('it', [
  ['00186', 'Roma'], ['01100', 'Viterbo'], ['02100', 'Rieti'], ['03100', 'Frosinone'], ['04100', 'Latina'],
  ['05100', 'Terni'], ['06121', 'Perugia'], ['07100', 'Sassari'], ['08100', 'Nuoro'], ['09121', 'Cagliari'],
  ['09170', 'Oristano'], ['10121', 'Torino'], ['11100', 'Aosta'], ['12100', 'Cuneo'], ['13100', 'Vercelli'],
  ['13900', 'Biella'], ['14100', 'Asti'], ['15121', 'Alessandria'], ['16121', 'Genova'], ['17100', 'Savona'],
  ['18100', 'Imperia'], ['19121', 'La Spezia'], ['20121', 'Milano'], ['20900', 'Monza'], ['21100', 'Varese'],
  ['22100', 'Como'], ['23100', 'Sondrio'], ['23900', 'Lecco'], ['24121', 'Bergamo'], ['25121', 'Brescia'],
  ['26100', 'Cremona'], ['26900', 'Lodi'], ['27100', 'Pavia'], ['28100', 'Novara'], ['29121', 'Piacenza'],
  ['30121', 'Venezia'], ['31100', 'Treviso'], ['32100', 'Belluno'], ['33100', 'Udine'], ['33170', 'Pordenone'],
  ['34121', 'Trieste'], ['34170', 'Gorizia'], ['35121', 'Padova'], ['36100', 'Vicenza'], ['37121', 'Verona'],
  ['38121', 'Trento'], ['39100', 'Bolzano'], ['40121', 'Bologna'], ['41121', 'Modena'], ['42121', 'Reggio Emilia'],
  ['43121', 'Parma'], ['44121', 'Ferrara'], ['45100', 'Rovigo'], ['46100', 'Mantova'], ['47121', 'Forlì'],
  ['47921', 'Rimini'], ['48121', 'Ravenna'], ['50121', 'Firenze'], ['51100', 'Pistoia'], ['52100', 'Arezzo'],
  ['53100', 'Siena'], ['54100', 'Massa'], ['55100', 'Lucca'], ['56121', 'Pisa'], ['57121', 'Livorno'],
  ['58100', 'Grosseto'], ['59100', 'Prato'], ['60121', 'Ancona'], ['61121', 'Pesaro'], ['62100', 'Macerata'],
  ['63100', 'Ascoli Piceno'], ['64100', 'Teramo'], ['65121', 'Pescara'], ['66100', 'Chieti'], ['67100', "L'Aquila"],
  ['70121', 'Bari'], ['71121', 'Foggia'], ['72100', 'Brindisi'], ['73100', 'Lecce'], ['74121', 'Taranto'],
  ['75100', 'Matera'], ['76121', 'Barletta'], ['80121', 'Napoli'], ['81100', 'Caserta'], ['82100', 'Benevento'],
  ['83100', 'Avellino'], ['84121', 'Salerno'], ['85100', 'Potenza'], ['86100', 'Campobasso'], ['87100', 'Cosenza'],
  ['88100', 'Catanzaro'], ['88900', 'Crotone'], ['89121', 'Reggio Calabria'], ['90121', 'Palermo'],
  ['91100', 'Trapani'], ['92100', 'Agrigento'], ['93100', 'Caltanissetta'], ['94100', 'Enna'], ['95121', 'Catania'],
  ['96100', 'Siracusa'], ['97100', 'Ragusa'], ['98121', 'Messina'],
])
