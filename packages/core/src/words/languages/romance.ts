import type { Language } from '../language.ts'

export const spanish: Language = {
  letters: 'ñáíóú',
  typeBefore: `c|calle|c/|cl|cll av|avenida|avda|avd|ave pza|plaza|pl|plz|pz po|paseo|pso|ps ctra|carretera|crta|carr|ct
    cno|camino|cmno|cm rda|ronda|rd trav|travesia|trva gta|glorieta pje|pasaje|psje cjon|callejon rambla|rbla
    blvd|bulevar|boulevard|blvr calz|calzada cra|carrera|kr|cr diagonal|dg transversal|tv jr|jiron autovia autopista
    prol|prolongacion priv|privada cerrada circuito andador gran_via cuesta costanilla bajada subida alameda plazuela`,
  looseBefore: 'via urb|urbanizacion pol|poligono|pg parque paraje partida lugar barrio barriada finca muelle ruta',
  route: 'ruta nacional carrera|cra|kr calle|cl|cll diagonal transversal',
  unit: `apto|apartamento depto|departamento|dpto|dto pta|puerta esc|escalera portal bloque|blq|bl local of|oficina|ofic
    nave int|interior casa torre lote|lt mz|manzana|mza parcela despacho modulo`,
  floor: 'piso planta',
  spot: `bajo|bajos|bj atico entresuelo|entlo principal|pral izq|izquierda|izda|izqda dcha|derecha|der|drcha
    pb|planta_baja`,
  box: 'apdo|apartado|apartado_de_correos|apartado_postal|apdo_de_correos|apdo_postal casilla|casilla_de_correo',
  building: 'edificio|edif|ed residencial urb|urbanizacion pol|poligono conjunto condominio centro_comercial',
  district: 'col|colonia barrio|bo fracc|fraccionamiento comuna delegacion alcaldia sector zona',
  landmark: 'frente_a frente_al junto_a junto_al cerca_de detras_de al_lado_de entre',
  regionBefore: 'provincia pcia',
  link: 'de del la las el los y a al en',
  and: 'y con esq|esquina',
  company: 'sa|s_a sl|s_l slu sau srl ltda sa_de_cv sas cia',
  institution:
    'hospital clinica centro complejo universidad colegio instituto fundacion ayuntamiento cerveceria sanatorio',
  title: 'sr sra srta don dona lic ing',
  careOf: 'a/c atn',
  numberMark: 'no|n°|num|numero|nro km|pk',
  distance: 'km|pk|kilometro',
  numberSuffix: 'bis dup|duplicado',
  noNumber: 's/n|sn|s/no|sin_numero',
  codeLabel: 'cp|c_p codigo_postal',
  month: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  townStart: 'san santa santo ciudad puerto villa la las el los',
  name: 'sta|santa sto|santo dr|doctor dra|doctora gral|general ntra|nuestra sra|senora pte|presidente',
}

export const catalan: Language = {
  typeBefore:
    'c|carrer|cr av|avinguda|avgda pza|placa po|passeig|pg pje|passatge|ptge cno|cami trav|travessera|travessia riera',
  unit: 'pta|porta esc|escala',
  floor: 'pis',
  spot: 'baixos atic',
  box: 'apdo|apartat|apartat_de_correus',
  link: 'de del dels la les el i',
  institution: 'centre fundacio universitat ajuntament',
  townStart: 'sant santa',
}

export const galician: Language = { typeBefore: 'rua praza estrada', link: 'de do da dos das' }

export const basque: Language = { typeAfter: 'kalea etorbidea hiribidea bidea enparantza pasealekua auzoa' }

export const portuguese: Language = {
  letters: 'ãõ',
  typeBefore: `r|rua av|avenida|avda tv|travessa|trav pc|praca|pca lg|largo|lgo al|alameda estr|estrada|est rod|rodovia
    calcada|cc beco praceta rotunda viela ladeira viaduto caminho azinhaga servidao`,
  looseBefore: 'quinta|qta lugar sitio parque campo cais via urb|urbanizacao zona quadra|qd setor fazenda',
  route: 'en|estrada_nacional br',
  unit: `ap|apto|apartamento|apt sala|sl bl|bloco cj|conjunto|conj loja|lj casa lt|lote qd|quadra fracao porta torre
    galpao trecho`,
  floor: 'andar piso',
  spot: 'r/c|res-do-chao esq|esquerdo dto|direito|dir frente fundos terreo cave sobreloja',
  box: 'cx_postal|caixa_postal|cp apartado',
  building: 'edificio|ed|edif condominio|cond residencial shopping galeria centro_comercial',
  district: 'bairro jardim|jd vila|vl centro',
  landmark: 'em_frente proximo|prox ao_lado perto esquina',
  link: 'de do da dos das e',
  and: 'e com',
  company: 'lda ltda sa|s/a eireli epe me',
  institution: 'hospital hospitalar clinica unidade universidade escola instituto fundacao cervejaria',
  title: 'sr sra exmo exma',
  careOf: 'a/c',
  numberMark: 'no|n°|n|num|numero km',
  distance: 'km',
  noNumber: 's/n|sn|s/no|sem_numero',
  codeLabel: 'cep codigo_postal',
  month: 'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  townStart: 'sao santa santo vila porto rio belo nova novo campo',
  name: 's|sao sta|santa sto|santo dr|doutor prof|professor eng|engenheiro pres|presidente gen|general cel|coronel',
}

export const italian: Language = {
  letters: 'ìòù',
  typeBefore: `via|v vle|viale pza|piazza|pzza ple|piazzale cso|corso lgo|largo vic|vicolo|vico str|strada piazzetta
    lungomare lungotevere lungarno lungolago salita contrada|cda traversa circonvallazione fondamenta stradone viuzzo
    loc|localita stradale stradello statale provinciale autostrada superstrada tangenziale raccordo`,
  looseBefore: 'borgo calle campo galleria riva ripa rione regione bastioni',
  route: 'ss|strada_statale sp|strada_provinciale sr|strada_regionale statale provinciale',
  unit: 'int|interno sc|scala app|appartamento pal|palazzina edificio',
  floor: 'piano',
  spot: 'piano_terra',
  box: 'cp|c_p|casella_postale',
  building: 'palazzo condominio residenza',
  district: 'fraz|frazione|fz',
  landmark: 'dir|direzione uscita',
  link: 'di del della dei degli delle dello da dal al alla in sul e',
  and: 'e angolo',
  company: 'srl spa snc sas srls onlus',
  institution: 'ospedale clinica azienda universita istituto scuola comune fondazione birrificio studio ditta',
  title: 'sig sigra dott dottssa avv ing egr gent spett',
  careOf: 'presso',
  numberMark: 'n|no|n°|nr|num|numero|civico km',
  distance: 'km',
  numberSuffix: 'bis ter rosso',
  noNumber: 'snc|s/n|sn',
  codeLabel: 'cap',
  month: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  townStart: 'san santa santo castel monte porto reggio',
  name: 's|san|santa|santo',
}

export const romanian: Language = {
  letters: 'ășțşţ',
  typeBefore: 'str|strada bd|bulevardul|b-dul|bdul calea sos|soseaua al|aleea piata|p-ta splaiul intr|intrarea drumul',
  unit: 'bl|bloc sc|scara ap|apartament',
  floor: 'et|etaj',
  box: 'cp|casuta_postala',
  district: 'sector|sectorul',
  regionBefore: 'jud|judet|judetul',
  company: 'srl sa',
  institution: 'spitalul universitatea',
  numberMark: 'nr|numarul',
  numberSuffix: 'bis',
  month: 'ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie',
}
