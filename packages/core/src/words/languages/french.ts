import type { Language } from '../language.ts'

/** The street types are those of La Poste's standard NF Z10-011, with those of Belgium, Switzerland and Québec. */
export const french: Language = {
  houseNumber: 'before',
  letters: 'èêëîœùû',
  typeBefore: `rue|r av|avenue|ave bd|boulevard|boul|blvd|bld|bvd pl|place ch|chemin|chem|che rte|route imp|impasse
    all|allee|allees quai|qu crs|cours chee|chaussee|chau|chs sq|square pass|passage|psg fg|faubourg|fbg ruelle|rle
    sentier|sente|sen montee|mte traverse|tra voie esp|esplanade prom|promenade rpt|rond-point|rond_point parvis
    carrefour|carr dreve venelle rang mail corniche rampe quartier|qua|quart lieu-dit|lieu_dit|lieudit|ld
    grand-rue|grand_rue|grande-rue grand-place|grand_place autoroute rocade`,
  looseBefore: `cite clos cour cote parc hameau|ham domaine|dom lotissement|lot vla|villa port pont galerie plateau
    terrasse croissant thier tienne enclos mas za zi zac zae zone porte charriere`,
  route: 'rte|route rn|route_nationale rd|route_departementale nationale departementale cd rang autoroute',
  direction: 'n|nord s|sud e|est o|ouest',
  unit: `app|appartement|appt|apt|appart bat|batiment|bt esc|escalier porte bureau|bur local lot entree
    bte|boite|bt chambre logement unite`,
  floor: 'etage|etg niveau',
  spot: 'rdc|rez-de-chaussee|rez_de_chaussee sous-sol',
  box: 'bp|b_p|boite_postale cs|c_s tsa cp|c_p|case_postale|casier_postal cidex',
  building: 'residence|res immeuble|imm batiment|bat tour pavillon chateau za zi zac zae zone lotissement',
  link: 'de du des la le les l d et sur sous en au aux a lez',
  and: 'et',
  company: 'sa sarl sas sasu eurl sci snc scop sprl srl asbl scrl ltee cie',
  institution: `hopital hop clinique polyclinique centre ctre chu ch chs hospitalier unite ecole lycee universite mairie
    societe association fondation institut etablissement etablissements ets brasserie cabinet service maison`,
  title: 'mme mlle monsieur madame mademoiselle',
  careOf: 'chez aux_soins_de',
  numberMark: 'no|n°|numero',
  numberSuffix: 'bis ter quater quinquies',
  month: 'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  townStart: 'st|saint ste|sainte la le les mont sault trois val',
  name: `st|saint ste|sainte dr|docteur gal|general|gen mal|marechal pdt|president pr|professeur
    nd|notre-dame|notre_dame`,
}
