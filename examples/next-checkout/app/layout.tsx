import '@locative/forms/style.css'
import type { ReactNode } from 'react'
import './style.css'

export const metadata = { title: 'Checkout', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>
          <h1>Checkout</h1>
          <p>
            Type the ZIP code 94063, or paste <q>2010 Broadway St, Redwood City, CA 94063</q> into the street.
          </p>
          {children}
        </main>
        <footer>Towns and postal data from GeoNames, CC BY 4.0. Canadian postal areas from aggdata.com.</footer>
      </body>
    </html>
  )
}
