import '@locative/country-be'
import '@locative/country-br'
import '@locative/country-ca'
import '@locative/country-es'
import '@locative/country-fr'
import '@locative/country-gb'
import '@locative/country-it'
import '@locative/country-us'
import '@locative/country-world/jp'
import { createLocator, onMissingCountry } from '@locative/core'
import { createMemoryStore, createPostalDataset, createTownDataset, createTownIndex } from '@locative/postal-store'

onMissingCountry(null)

export const postal = (country, rows, coverage = 'full') =>
  createPostalDataset(
    { country, coverage },
    rows.map(([postalCode, city, province, lat, lon]) => ({ postalCode, city, province, lat, lon })),
  )

export const towns = (country, rows) =>
  createTownDataset(
    { country },
    rows.map(([name, province, lat, lon, population, timeZone]) => ({
      name,
      province,
      lat,
      lon,
      population,
      timeZone,
    })),
  )

const [east, central, west] = ['America/New_York', 'America/Chicago', 'America/Los_Angeles']

const postalData = [
  postal('us', [
    ['94063', 'Redwood City', 'CA', 37.48, -122.21],
    ['94301', 'Palo Alto', 'CA', 37.44, -122.15],
    ['94025', 'Menlo Park', 'CA', 37.45, -122.18],
    ['94070', 'San Carlos', 'CA', 37.5, -122.26],
    ['94002', 'Belmont', 'CA', 37.52, -122.29],
    ['02114', 'Boston', 'MA', 42.36, -71.07],
    ['02134', 'Allston', 'MA', 42.35, -71.13],
    ['02139', 'Cambridge', 'MA', 42.36, -71.1],
    ['02143', 'Somerville', 'MA', 42.38, -71.1],
    ['02445', 'Brookline', 'MA', 42.33, -71.13],
    ['01740', 'Bolton', 'MA', 42.44, -71.61],
    ['05486', 'South Hero', 'VT', 44.64, -73.31],
    ['97201', 'Portland', 'OR', 45.51, -122.69],
    ['04101', 'Portland', 'ME', 43.66, -70.26],
    ['99741', 'Galena', 'AK', 64.74, -156.93],
    ['39861', 'Jakin', 'GA', 31.1, -85],
    ['36343', 'Gordon', 'AL', 31.14, -85.1],
    ['09012', 'APO', 'AE', 49.44, 7.6],
  ]),
  postal('gb', [
    ['CB1', 'Fulbourn', 'ENG', 52.19, 0.15],
    ['CB1', 'Linton', 'ENG', 52.19, 0.15],
    ['LS6', 'Headingley', 'ENG', 53.82, -1.57],
    ['LS1', 'Leeds', 'ENG', 53.8, -1.55],
    ['LU5', 'Toddington', 'ENG', 51.92, -0.52],
    ['LU5', 'Harlington', 'ENG', 51.92, -0.5],
    ['EC1V', 'London', 'ENG', 51.53, -0.1],
  ]),
  postal('ca', [
    ['V0N', 'North Island and Sunshine Coast', 'BC', 51.29, -126.07],
    ['V0T', 'Inside Passage', 'BC', null, null],
    ['V5K', 'Vancouver', 'BC', 49.28, -123.04],
    ['V5L', 'Vancouver', 'BC', 49.28, -123.07],
  ]),
  postal('be', [
    ['2400', 'Mol', 'VAN', 51.19, 5.12],
    ['3600', 'Genk', 'VLI', 50.97, 5.5],
    ['4000', 'Glain', 'WLG', 50.65, 5.54],
    ['4000', 'Liège', 'WLG', 50.63, 5.57],
    ['6820', 'Muno', 'WLX', 49.72, 5.17],
    ['6820', 'Fontenoille', 'WLX', 49.71, 5.23],
  ]),
  postal('es', [
    ['25700', "La Seu d'Urgell", 'L', 42.36, 1.46],
    ['15001', 'A Coruña', 'C', 43.37, -8.4],
  ]),
  postal('fr', [
    ['40200', 'Mimizan', '40', 44.2, -1.23],
    ['01000', 'Bourg-en-Bresse', '01', 46.2, 5.23],
    ['76600', 'Le Havre', '76', 49.49, 0.11],
  ]),
  postal('it', [['20121', 'Milano', 'MI', 45.47, 9.19]]),
  postal('jp', [['151-0053', 'Shibuya', '13', 35.68, 139.7]], 'partial'),
  postal(
    'br',
    [
      ['01000-000', 'São Paulo', 'SP', -23.55, -46.63],
      ['13470-000', 'Americana', 'SP', -22.74, -47.33],
      ['13480-000', 'Limeira', 'SP', -22.56, -47.4],
      ['13500-000', 'Rio Claro', 'SP', -22.41, -47.56],
      ['17500-000', 'Marília', 'SP', -22.21, -49.95],
    ],
    'partial',
  ),
]

const townData = [
  towns('us', [
    ['Redwood City', 'CA', 37.49, -122.24, 85_000, west],
    ['Palo Alto', 'CA', 37.44, -122.14, 67_000, west],
    ['Boston', 'MA', 42.36, -71.06, 670_000, east],
    ['Boston', 'GA', 30.79, -83.79, 1300, east],
    ['Houston', 'TX', 29.76, -95.36, 2_300_000, central],
    ['Portland', 'OR', 45.52, -122.68, 650_000, west],
    ['Portland', 'ME', 43.66, -70.26, 67_000, east],
    ['Donalsonville', 'GA', 31.04, -84.88, 2700, east],
    ['Gordon', 'AL', 31.14, -85.09, 3000, central],
  ]),
  towns('gb', [
    ['Cambridge', 'ENG', 52.2, 0.12, 145_000, 'Europe/London'],
    ['Fulbourn', 'ENG', 52.18, 0.22, 4000, 'Europe/London'],
    ['Leeds', 'ENG', 53.8, -1.55, 530_000, 'Europe/London'],
    ['Dunstable', 'ENG', 51.89, -0.52, 50_000, 'Europe/London'],
    ['Toddington', 'ENG', 51.95, -0.53, 4500, 'Europe/London'],
    ['London', 'ENG', 51.51, -0.13, 8_900_000, 'Europe/London'],
  ]),
  towns('ca', [
    ['Whistler', 'BC', 50.12, -122.96, 9000, 'America/Vancouver'],
    ['Vancouver', 'BC', 49.25, -123.12, 600_000, 'America/Vancouver'],
    ['Toronto', 'ON', 43.7, -79.42, 2_600_000, 'America/Toronto'],
  ]),
  towns('be', [
    ['Liège', 'WLG', 50.63, 5.57, 190_000, 'Europe/Brussels'],
    ['Gent', 'VOV', 51.05, 3.72, 260_000, 'Europe/Brussels'],
    ['Mol', 'VAN', 51.19, 5.12, 36_000, 'Europe/Brussels'],
  ]),
]

/** A locator on a few real places, each of which stands for a case of cleaning. */
export function sampleLocator(options = {}) {
  const sources = { store: createMemoryStore(postalData), towns: createTownIndex(townData) }
  return { ...sources, locator: createLocator({ ...sources, ...options }) }
}
