/**
 * An address has the town alone. GeoNames adds a city's district (`Wien, Döbling`, `Graz,11.Bez.:Mariatrost`), and
 * still has Klagenfurt's name from before 2008.
 */
export function townName(place: string): string {
  const town = place.replace(/^(Wien|Graz|Klagenfurt),.*/, '$1')
  return town === 'Klagenfurt' ? 'Klagenfurt am Wörthersee' : town
}
