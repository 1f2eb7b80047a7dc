// Postal data and towns stay on the server. The page asks this route.
import '../../order'
import { createLocator } from '@locative/core'
import bePostal from '@locative/country-be/postal'
import beTowns from '@locative/country-be/towns'
import caPostal from '@locative/country-ca/postal'
import caTowns from '@locative/country-ca/towns'
import usPostal from '@locative/country-us/postal'
import usTowns from '@locative/country-us/towns'
import { addressHandler } from '@locative/forms'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'

const locator = createLocator({
  store: createMemoryStore([usPostal, caPostal, bePostal]),
  towns: createTownIndex([usTowns, caTowns, beTowns]),
})

export const GET = addressHandler(locator)
