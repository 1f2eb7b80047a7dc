import type { Country } from '@locative/core'

/** The countries that write the house number before the street, in Latin letters. */
const numberFirst =
  `ae af ag ai am as au az bb bd bf bh bi bj bl bm bn bs bt bw bz ca cc cd cf cg ci ck cm cn cx cy dj dm dz eg er
  et fj fk fm fr ga gb gd ge gf gg gh gi gm gn gp gs gu gy hk hm ht ie im in io iq je jm jo jp ke kh ki km kn kp kr kw ky
  la lb lc lk lr ls lu ly ma mc mf mg mh ml mm mp mq mr ms mt mu mv mw my na nc ne nf ng np nr nu nz om pf pg ph pk pm pn
  pr pw qa re rw sa sb sc sd sg sh sl sn so ss sy sz tc td tf tg th tk tn to tt tv tw tz ug um us vc vg vi vn vu wf ws ye
  yt za zm zw`.split(/\s+/)

/** What the metadata does not say about a country's streets. */
export function streetHooks(code: string): Pick<Country, 'houseNumber' | 'unitBeforeHyphen'> {
  return {
    houseNumber: numberFirst.includes(code) ? 'before' : 'after',
    ...(code === 'ca' && { unitBeforeHyphen: true }),
  }
}
