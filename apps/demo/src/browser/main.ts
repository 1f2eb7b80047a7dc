import '@locative/forms/element'
import '../maps/browser/main.ts'
import { mountHelp } from '@locative/help/client'
import { mountModals, registerModalStyle } from '@locative/modal/client'
import { offerCopy } from './copy.ts'
import { startFinder } from './finder.ts'
import { offerPosition } from './locate.ts'

registerModalStyle({ name: 'default', width: 640, height: 'auto' })
mountModals()
mountHelp()

for (const button of document.querySelectorAll<HTMLButtonElement>('[data-locate]')) offerPosition(button)
for (const button of document.querySelectorAll<HTMLButtonElement>('[data-copy]')) offerCopy(button)
startFinder()
