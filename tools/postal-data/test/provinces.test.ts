import '@locative/country-world'
import { getCountry } from '@locative/core'
import { expect, test } from 'vitest'
import { citiesOf } from '../src/cities.ts'
import { checkJoin, provinceReader } from '../src/provinces.ts'

function provincesIn(code) {
  const cities = citiesOf([code.toUpperCase()])
  const provinceOf = provinceReader(getCountry(code), cities)
  return (name) => provinceOf(cities.find((city) => city.name === name))
}

test('towns get their provinces where GeoNames has numbered the divisions anew', () => {
  const towns = ['Ho Chi Minh City', 'Hanoi', 'Da Nang', 'Huế', 'Nha Trang', 'Lạng Sơn']
  expect(towns.map(provincesIn('vn'))).toEqual(['SG', 'HN', 'DN', '26', '34', '09'])
})

test('a capital stays apart from the province around it, where only its suburbs were moved', () => {
  expect([provincesIn('ua')('Kyiv'), provincesIn('am')('Yerevan')]).toEqual(['30', 'ER'])
})

test('a join that gives each town the province of another is refused', () => {
  const [vietnam, cities] = [getCountry('vn'), citiesOf(['VN'])]
  const provinceOf = provinceReader(vietnam, cities)
  const shifted = (city) => provinceOf(cities[(cities.indexOf(city) + 7) % cities.length])
  expect(() => checkJoin(vietnam, cities, shifted)).toThrow(/"vn" get the wrong provinces, such as Hanoi in/)
})
