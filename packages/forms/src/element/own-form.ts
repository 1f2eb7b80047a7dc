import { ask, hasRulesOnServer, loadCountry, type Options, pageRules } from '../controller/source.ts'
import { writeRules } from '../location/query.ts'
import { onlyCountry } from '../location/rules.ts'

interface OwnForm {
  name: string | undefined
  country: string
}

async function markupFromPage(options: Options, { name, country }: OwnForm): Promise<string> {
  const { locationForm } = await import('../location/form.ts')
  return String(locationForm({ ...pageRules(options), name, values: { country } }))
}

async function bestMarkup(options: Options, form: OwnForm): Promise<string> {
  if (hasRulesOnServer(options)) return ask(options, 'form', { ...writeRules(options), ...form })
  await loadCountry(options, form.country || onlyCountry(pageRules(options)))
  return markupFromPage(options, form)
}

/** The fields of an element that was left empty. When the country's rules cannot be had, they are generic ones. */
export async function renderOwnForm(options: Options, form: OwnForm, onError: (error: unknown) => void): Promise<Node> {
  const innerHTML = await bestMarkup(options, form).catch((error: unknown) => {
    onError(error)
    return markupFromPage(options, form)
  })
  return Object.assign(document.createElement('template'), { innerHTML }).content
}
