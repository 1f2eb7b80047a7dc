import { type AddressOptions, ask, hasRulesOnServer, loadCountry, pageRules } from '../controller/source.ts'
import { writeRules } from '../location/query.ts'
import { onlyCountry } from '../location/rules.ts'

async function formMarkup(options: AddressOptions, name: string | undefined, chosen: string): Promise<string> {
  if (hasRulesOnServer(options)) return ask(options, 'form', { ...writeRules(options), name, country: chosen })
  const rules = pageRules(options)
  const country = chosen || onlyCountry(rules)
  const [{ locationForm }] = await Promise.all([import('../location/form.ts'), loadCountry(options, country)])
  return String(locationForm({ ...rules, name, values: { country } }))
}

/** The fields of an element that was left empty. */
export async function renderOwnForm(options: AddressOptions, name: string | undefined, country: string): Promise<Node> {
  return Object.assign(document.createElement('template'), { innerHTML: await formMarkup(options, name, country) })
    .content
}
