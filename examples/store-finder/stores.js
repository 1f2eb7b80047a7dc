/** An imaginary chain, with each store at the centre of a real town. */
export const stores = [
  { name: 'Rose City', city: 'Portland', province: 'OR', lat: 45.52, lon: -122.68 },
  { name: 'Puget Sound', city: 'Seattle', province: 'WA', lat: 47.61, lon: -122.33 },
  { name: 'Bay Area', city: 'San Francisco', province: 'CA', lat: 37.77, lon: -122.42 },
  { name: 'Southland', city: 'Los Angeles', province: 'CA', lat: 34.05, lon: -118.24 },
  { name: 'Front Range', city: 'Denver', province: 'CO', lat: 39.74, lon: -104.98 },
  { name: 'Hill Country', city: 'Austin', province: 'TX', lat: 30.27, lon: -97.74 },
  { name: 'Lakefront', city: 'Chicago', province: 'IL', lat: 41.88, lon: -87.63 },
  { name: 'Peachtree', city: 'Atlanta', province: 'GA', lat: 33.75, lon: -84.39 },
  { name: 'Hudson', city: 'New York', province: 'NY', lat: 40.71, lon: -74.01 },
  { name: 'Back Bay', city: 'Boston', province: 'MA', lat: 42.36, lon: -71.06 },
].map((store) => ({ ...store, country: 'us' }))
