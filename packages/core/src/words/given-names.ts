/**
 * Given names that the people whom streets are named for often have, folded. People leave these out: "Goethestraße" for
 * "Johann-Wolfgang-von-Goethe-Straße". Those that are also common words, such as Mark and Rose, are not listed.
 */
export const givenNames: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `abraham adam adama adolf adolphe adriaan albert albrecht alexander alexandre alfons alfred alois andre
  andreas andrew anna anne anton antoine antonio antoon armand arthur august auguste benjamin bernard bernhard bertha
  camille carl cesar charles christian clara constant cornelis cyriel daniel david desire dirk edgard edmond edouard
  eduard edward elisabeth elizabeth emiel emil emile erich ernest ernst eugeen eugene felix ferdinand fernand florent
  francis francois frank franklin frans franz frederick frederik friedrich fritz fryderyka gaston georg george georges
  gerard gerhard gottfried guido guillaume gustaaf gustav gustave hans heinrich hendrik henri henry henryka herman
  hermann hubert hugo isaac jacob jacques jakob james jan jana jean jef joe johan johann johanna johannes john joris
  jose josef joseph jozef jozefa juan jules julien julius juliusza karel karl konrad kurt leo leon leopold lodewijk
  louis louise lucien ludwig luther marcel maria marie martin mary maurice maurits max michael michel michiel nelson
  nicolaas nicolas oscar oskar otto paul peter petrus philippe pierre piet pieter prosper raymond rene richard robert
  roger ronald rudolf samuel simon sophie stefan stijn tadeusza theo theodor theodore theofiel thomas victor vincent
  walter werner wilhelm willem william willy winston wladyslawa wolfgang`.split(/\s+/),
)

/** The short forms of the titles among a language's `name` words. "River" has a short form too, and is no title. */
export const titles: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ 'dr dra prof pr gen gal gral mal marsz cel pres pdt pte burg bgm kon ks eng v'.split(' '),
)
