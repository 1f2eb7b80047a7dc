import { describeFields, getCountry, listMapProviders } from '@locative/core'
import { addressFields, toUnit } from '@locative/core/extend'
import { html } from '@locative/core/html'
import { type FormValues, renderForm } from '@locative/forms'
import { Hono } from 'hono'
import { countryOptions, formPage } from '../layout/form.ts'
import { adminTabs } from '../layout/tabs.ts'
import { listRoutes } from '../lists/routes.ts'
import { only } from '../site/security.ts'
import { type FieldRules, geocoderNames } from '../site/settings.ts'
import type { App, Env } from '../site/visit.ts'
import { streetRoutes } from '../streets/routes.ts'
import { listingAdminRoutes } from './listings.ts'
import { memberAdminRoutes } from './members.ts'
import { save } from './save.ts'
import { siteRoutes } from './site.ts'

const isUrl = (text: string): string | undefined =>
  /^https?:\/\/[^@]+$/.test(text) && URL.canParse(text) ? undefined : 'Give an http or https URL.'

export const settingsRoutes: App = new Hono<Env>()
settingsRoutes.use('/admin/*', only('admin'))
for (const routes of [siteRoutes, listingAdminRoutes, listRoutes, memberAdminRoutes, streetRoutes])
  settingsRoutes.route('/', routes)

settingsRoutes.on(['GET', 'POST'], '/admin', (c) =>
  formPage(c, {
    title: 'General settings',
    intro: adminTabs(c),
    fields: {
      defaultCountry: { type: 'select', label: 'Default country', options: countryOptions(), required: true },
      unit: {
        type: 'select',
        label: 'Unit',
        options: [
          { value: 'km', label: 'kilometres' },
          { value: 'mile', label: 'miles' },
        ],
        required: true,
      },
      countries: {
        type: 'select',
        multiple: true,
        label: 'Enabled countries',
        description: 'With none ticked, all are enabled.',
        options: countryOptions(),
      },
    },
    values: c.var.settings,
    submit: ({ defaultCountry, unit, countries }) =>
      countries.length > 0 && !countries.includes(defaultCountry)
        ? { defaultCountry: 'The default country must be enabled.' }
        : save(c, () => ({ defaultCountry, countries, unit: toUnit(unit) })),
  }),
)

settingsRoutes.on(['GET', 'POST'], '/admin/country', (c) => {
  const { settings } = c.var
  const code = getCountry(c.req.query('code') ?? '')?.code ?? settings.defaultCountry
  const providers = listMapProviders(code)
  const labels = { census: 'US Census (US only)', nominatim: 'Nominatim', photon: 'Photon', google: 'Google' }
  const chooser = renderForm({ code: { type: 'select', label: 'Country', options: countryOptions(), default: code } })
  return formPage(c, {
    title: 'Links and geocoders',
    intro: html`${adminTabs(c)}<form class="inline">${chooser}<button class="quiet">Show</button></form>`,
    fields: {
      providers: {
        type: 'select',
        multiple: true,
        label: 'Map links',
        options: providers.map(({ id, name }) => ({ value: id, label: name })),
        description: html`Terms: ${providers.map(({ name, termsUrl }, at) => html`${at > 0 && ', '}<a href="${termsUrl}">${name}</a>`)}`,
      },
      geocoders: {
        type: 'select',
        multiple: true,
        label: 'Geocoders',
        description: 'Asked in this order. Saved addresses, members’ too, are sent to them.',
        options: geocoderNames.map((value) => ({ value, label: labels[value] })),
      },
    },
    values: {
      providers: settings.mapProviders[code] ?? providers.filter(({ isDefault }) => isDefault).map(({ id }) => id),
      geocoders: settings.geocoders[code] ?? [],
    },
    submit(values) {
      const chosen = geocoderNames.filter((name) => values.geocoders.includes(name))
      if (chosen.length > 0 && !settings.services.contact)
        return { geocoders: 'Geocoders ask who is calling. Give a contact address under Services first.' }
      if (chosen.includes('google') && !settings.services.googleKey)
        return { geocoders: 'Give Google’s key under Services first.' }
      return save(c, ({ mapProviders, geocoders }) => ({
        mapProviders: { ...mapProviders, [code]: values.providers },
        geocoders: { ...geocoders, [code]: chosen },
      }))
    },
  })
})

settingsRoutes.on(['GET', 'POST'], '/admin/services', (c) =>
  formPage(c, {
    title: 'Services',
    intro: adminTabs(c),
    fields: {
      contact: {
        type: 'text',
        input: 'email',
        label: 'Contact address',
        description: 'Sent to geocoders with each request.',
        validate: (text) => (/^[!-~]+@[!-~]+$/.test(text) ? undefined : 'Give an email address.'),
      },
      nominatimUrl: { type: 'text', input: 'url', label: 'Your own Nominatim server', validate: isUrl },
      photonUrl: { type: 'text', input: 'url', label: 'Your own Photon server', validate: isUrl },
      googleKey: {
        type: 'text',
        input: 'password',
        label: 'Google API key',
        description: 'It is never shown again. Leave it empty to keep the stored one.',
        attributes: { autocomplete: 'new-password' },
      },
    },
    values: c.var.settings.services,
    submit: (values) =>
      save(c, ({ services }) => ({ services: { ...values, googleKey: values.googleKey || services.googleKey } })),
  }),
)

settingsRoutes.on(['GET', 'POST'], '/admin/fields', (c) => {
  const options = describeFields('').flatMap(({ field, label }) =>
    field === 'country' || field === 'additional' ? [] : { value: field, label },
  )
  const list = { type: 'select', multiple: true, options } as const
  const lists = {
    collect: { ...list, label: 'Collect', required: true },
    require: { ...list, label: 'Require' },
    hide: { ...list, label: 'Hide from visitors' },
  } as const
  const known = (names: string[]): FieldRules['collect'] => addressFields.filter((field) => names.includes(field))
  const rules = (values: FormValues<typeof lists>): FieldRules => ({
    collect: known([...values.collect, ...values.require]),
    require: known(values.require),
    hide: known(values.hide),
  })
  return formPage(c, {
    title: 'Listing fields',
    intro: adminTabs(c),
    fields: {
      place: { type: 'group', label: 'Places', fields: lists },
      event: { type: 'group', label: 'Events', fields: lists },
    },
    values: c.var.settings.fields,
    submit: ({ place, event }) => save(c, () => ({ fields: { place: rules(place), event: rules(event) } })),
  })
})
