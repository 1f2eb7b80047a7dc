import { type Html, type HtmlValue, html } from '@locative/core/html'

/** A table whose rows become blocks on a narrow screen, where each cell shows its column's name. */
export function table(columns: readonly string[], rows: readonly (readonly HtmlValue[])[]): Html {
  const cell = (value: HtmlValue, at: number): Html =>
    at === 0 ? html`<th scope="row">${value}</th>` : html`<td data-label="${columns[at]}">${value}</td>`
  return html`<div class="card"><table class="rows"><thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>`
}
