import type { Language } from '../language.ts'

/** The street types and units are those of USPS Publication 28, Canada Post, Royal Mail and AS 4590. */
export const english: Language = {
  houseNumber: 'before',
  typeAfter: `st|street|str|strt|stree|steet|sreet ave|avenue|av|aven|avenu|avn|avnue|avene rd|road dr|drive|drv|driv
    blvd|boulevard|boul|boulv|blv|bvd|bl|blvrd ln|lane ct|court|crt pl|place way|wy cir|circle|circ|crcl|cr
    ter|terrace|terr|tce pkwy|parkway|pky|pkway|parkwy|pwy|py|prkwy hwy|highway|hiway|hway|hgwy|highwy|hy
    trl|trail|tr sq|square|sqr plz|plaza aly|alley|ally expy|expressway|expwy|exwy|expw fwy|freeway|frwy
    tpke|turnpike|tpk|trnpk pike cres|crescent|crsnt cl|close loop byp|bypass cswy|causeway mews pde|parade drove
    esp|esplanade prom|promenade cct|circuit wynd concourse broadway|bway trwy|throughway|thruway skwy|skyway
    mtwy|motorway trfy|trafficway tollway beltway speedway boardwalk sideroad|sdrd roadway ext|extension|extn
    arcade approach embankment`,
  looseAfter: `pk|park|prk row walk|wlk path pass run xing|crossing|crssng cv|cove bnd|bend pt|point|pointe rdg|ridge
    trce|trace hl|hill hls|hills holw|hollow gln|glen grn|green grv|grove|gr gdns|gardens gdn|garden hts|heights|hgts
    vw|view vis|vista lndg|landing mnr|manor mdw|meadow mdws|meadows knl|knoll crk|creek crst|crest
    ctr|center|centre|cntr cmn|common cmns|commons cor|corner cors|corners est|estate ests|estates mall market|mkt oval
    spur grade rise gate quay wharf yard yd chase line concession|conc bank brae brow croft dale dene end fld|field flds|fields
    fold garth lea mead mount orch|orchard side vale villas circus cross hbr|harbor|harbour is|island jct|junction
    sta|station vlg|village vly|valley|vy bay bluff cyn|canyon lk|lake shr|shore wds|woods|wd farm farms barn ml|mill mls|mills
    works courtyard precinct link retreat outlook trak|track strand causey bridge dock docks pier marina gateway connector
    cutoff alcove acres arch bottom wood downs haven lodge nook reach ride bypath trailway greenway ranch
    pln|plain plns|plains frst|forest spg|spring brk|brook br|branch pnes|pines`,
  typeBefore: 'calle camino caminito avenida paseo rue',
  looseBefore: 'ave|avenue via plz|plaza blvd|boulevard',
  route: `hwy|highway|hiway|hgwy rte|route|rt rd|road ave|avenue|av loop spur interstate|ih|i us|u_s
    sr|state_route|state_rte|state_rt state_road|state_rd sh|state_highway|state_hwy
    cr|county_road|county_rd|co_rd|cty_rd|co_road county_highway|county_hwy county_route
    fm|farm_to_market|farm_to_market_rd|farm_to_market_road rm|ranch_road|ranch_to_market_rd|ranch_to_market_road
    business|bus|bsnss line concession|conc sideroad range_road|rge_rd township_road|twp_rd pier rr mile exit km`,
  surname: 'lane street close court way pike',
  direction: `n|north|no|nth s|south|so|sth e|east w|west ne|northeast|north-east|n_e nw|northwest|north-west|n_w
    se|southeast|south-east|s_e sw|southwest|south-west|s_w`,
  unit: `apt|apartment|apmt|aprt|appt ste|suite|suit|suites|su unit|units|unt flat rm|room bldg|building|bld|blg
    dept|department|dpt lot spc|space|sp trlr|trailer hngr|hangar slip stop ofc|office pmb msc ms|mail_stop|mailstop
    mc|mail_code|mailcode mailbox|mail_box shop studio blk|block bay dock gate door hall wing tower ph|penthouse file
    acct|account condo cabin stall booth kiosk plot arch shed factory site comp|compartment stn stes apts store`,
  floor: 'fl|floor|flr|fir lvl|level storey',
  spot: `rear frnt|front bsmt|basement lbby|lobby lowr|lower_level uppr|upper_level ph|penthouse ground_floor|gf|ground_level
    top_floor mezzanine|mezz upstairs downstairs entrance reception garden_flat`,
  box: `po_box|p_o_box|pobox|post_office_box|pob|p_o_b|post_box|postbox|po_bx|box|bx|po gpo_box
    drawer|po_drawer|p_o_drawer lockbox|lock_box|lbx|lb private_bag|locked_bag|bag caller_box
    rr|r_r|rural_route|rural_rte|rfd|rural_delivery
    hc|hcr|hc_route|hc_rte|highway_contract|highway_contract_route|hwy_contract_route|star_route|star_rte route_box psc
    cmr rmb rsd general_delivery|gen_del|poste_restante`,
  building: `house cottage cottages lodge farm farmhouse barn manor building buildings bldg tower towers mansions
    chambers villa bungalow rectory vicarage grange stables estate campus complex plaza mall apartments annex annexe
    terminal pavilion centre business_park industrial_park retail_park science_park urb|urbanizacion`,
  landmark: 'near opposite opp behind beside next_to adjacent_to in_front_of',
  link: 'of the and & at on upon by in under de del la le los las van von',
  and: 'and & + at @',
  company: `inc|incorporated llc|l_l_c ltd|limited llp lp plc corp|corporation co|company pty pllc cic pvt`,
  institution: `hospital clinic infirmary surgery pharmacy university college school academy institute library museum
    hotel restaurant cafe pub tavern brewery winery distillery bakery grill kitchen group holdings partners associates
    services solutions systems industries enterprises technologies foundation association society council ministry
    agency trust sons bros studios medical health bank practice`,
  title: 'mr mrs ms miss mx dr prof sir dame rev',
  careOf: 'c/o care_of attn attention fao',
  numberMark: '# no|number|num|nbr',
  codeLabel: 'zip zip_code zipcode postcode post_code postal_code pin pincode pin_code eircode',
  numeral: '1|one 2|two 3|three 4|four 5|five 6|six 7|seven 8|eight 9|nine 10|ten 11|eleven 12|twelve 20|twenty',
  ordinal: `1|first 2|second 3|third 4|fourth 5|fifth 6|sixth 7|seventh 8|eighth 9|ninth 10|tenth 11|eleventh 12|twelfth
    13|thirteenth 14|fourteenth 15|fifteenth 16|sixteenth 17|seventeenth 18|eighteenth 19|nineteenth 20|twentieth`,
  townStart: `st|saint ft|fort mt|mount port pt new san santa los las el la le de del des du lake grand great little
    upper lower cape glen royal palm rancho bad old long salt cedar oak elk rock green high castle spring park forest
    garden college mountain pine red white silver fair deer eagle o market bishops kings`,
  townEnd: `city bch|beach|bh spgs|springs falls rapids hts|heights twp|township|tw town village junction lakes hills
    park grove valley harbor harbour creek point island bay river ridge gardens woods shores station forest lake ranch
    estates center mills oaks pines plains bluff bluffs ferry haven lawn view rock spa wells heath sea green branch
    cross end afb summit bridge keys head heads sands vale hill row common water`,
  saint: `andrew anne anthony augustine catherine charles david francis george helen james john joseph louis luke margaret
    mark martin mary matthew michael patrick paul peter simon stephen thomas`,
  name: `st|saint dr|doctor jr|junior gen|general pres|president mlk|martin_luther_king|m_l_king|m_l_k mtn|mountain
    rvr|river ind|industrial intl|international natl|national univ|university svc|service mem|memorial
    rec|recreation`,
}
