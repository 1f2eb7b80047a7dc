import { mountMaps } from '@locative/maps/client'
import { startEditor } from './editor.ts'

// The map's code is most of a page's weight, so it is fetched only once the text has been painted.
requestAnimationFrame(() => setTimeout(mountMaps))

const editor = document.querySelector<HTMLFormElement>('[data-map-editor]')
if (editor) startEditor(editor)

const builder = document.querySelector<HTMLFormElement>('[data-map-builder]')
if (builder) void import('./builder.ts').then(({ startBuilder }) => startBuilder(builder))
