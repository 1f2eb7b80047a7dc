import { keyOf } from './tokens.ts'

// What matching must know of words, beyond their roles. These are asked only about words beside a street's name, where
// one language's word is harmless in another, so they are not kept by language.

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/).map(keyOf))

/** The short forms of the unit marks that all mean "the door with this label": "Apt 4" is "Unit 4" and "Flat 4". */
export const doorMarks: ReadonlySet<string> = /* @__PURE__ */ setOf(
  `# apt apts ste stes unit flat condo app appartement porte logement unite bte bus whg top tur lejl leil lgh as krt dz
  butas ajto d apto depto pta porta int ap fracao m lok byt stan кв ап kv דירה`,
)

/** The short forms of the unit marks for a part of a site that has many doors: a building, a block or a staircase. */
export const blockMarks: ReadonlySet<string> = /* @__PURE__ */ setOf(
  `bldg blk block tower wing hall bat esc entree gebouw blok stiege haus geb aufgang eingang bygning opgang bygg inngang
  oppgang uppgang hus rappu ep lph portal bloque torre mz bl qd sc pal edificio bud klatka budova корп стр бл вх подъезд
  korp`,
)

/** The short forms of the floor marks that count downwards. */
export const basementMarks: ReadonlySet<string> = /* @__PURE__ */ setOf('ug')

/** Where a home lies in its building, by the spellings of each place. The first names the place. */
const places = [
  `upper uppr upr up upstairs haut superieur boven bovenwoning bov oben obere arriba alto altos superior cima sopra
  superiore sus gora nahore gore верх uppe ovre oppe uppi yla ylakerta felso πανω ust atas tren فوق עליון บน`,
  `lower lowr lwr down downstairs bottom bas inferieur beneden benedenwoning onder unten untere abajo inferior baixo sotto
  inferiore jos dol dole низ nere nedre nede nidri ala alakerta also κατω alt bawah duoi تحت תחתון ล่าง`,
  `left lhs gauche links li izq izquierda izquierdo esquerra esq esquerdo esquerda sinistra sx stanga lewa lewe vlevo
  vlavo levo lijevo слева левая venstre tv vanster vinstri vasen vasak kreisa kaire bal αριστερα sol kiri trai يسار שמאל
  ซ้าย`,
  `right rhs droite rechts re dcha derecha derecho dreta dto direito direita destra dx dreapta prawa prawe vpravo desno
  справа правая hojre hoyre th hoger haegri oikea parem laba desine jobb δεξια sag kanan phai يمين ימין ขวา`,
  'front frnt avant devant voor voorhuis vorne vorn vh frente delante fronte fata przod depan',
  'rear back arriere fond achter achterhuis hinten hh fondo trasero fundos retro spate tyl oficyna belakang',
  'middle mid milieu midden mitte mf',
  'ground groundfloor gf rdc beganegrond gelijkvloers eg parterre pb terreo pianoterra parter prizemi ισογειο zemin',
  'basement bsmt souterrain kelder keller kaelder kjeller kallare kjallari kellari sotano seminterrato subsol suterena υπογειο bodrum',
  'top topfloor attic combles zolder dg atico attico mansarda poddasze',
]

/** The place that a word names: `left` for "gauche" and "links". */
export const placeInBuilding: ReadonlyMap<string, string> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ places.flatMap((spellings) => {
    const words = [...setOf(spellings)]
    return words.map((word): [string, string] => [word, words[0] ?? word])
  }),
)

/** Words after a street's name that start a landmark, which is no part of the name: "Bank St off Hudson St". */
export const landmarkWords: ReadonlySet<string> = /* @__PURE__ */ setOf(
  'off near nr opposite opp behind nabij nahe gegenuber ecke angolo ang esq esquina',
)

/** Words that tell a street from its namesake, and that are no one's first name: "rue Neuve Saint-Pierre". */
export const streetQualifiers: ReadonlySet<string> = /* @__PURE__ */ setOf(
  `vieux vieille ancien ancienne neuf neuve nouveau nouvelle petit petite grand grande haut haute bas basse viejo vieja
  antiguo antigua nuevo nueva alto alta bajo baja velho velha novo nova baixo baixa vecchio vecchia nuovo nuova basso
  bassa stara nowa mala wielka velka старая новая малая большая верхняя нижняя`,
)
