import type { ReactElement, ReactNode } from 'react'
import type { Suggestions } from './suggestions.ts'

interface SuggestionListProps<Item> extends Suggestions<Item> {
  render?: ((item: Item) => ReactNode) | undefined
}

export function SuggestionList<Item>({ options, listProps, render }: SuggestionListProps<Item>): ReactElement {
  return (
    <div className="locative-suggestions" {...listProps}>
      {options.map(({ item, label, props }) => (
        <div key={props.id} {...props}>
          {render ? render(item) : label}
        </div>
      ))}
    </div>
  )
}
