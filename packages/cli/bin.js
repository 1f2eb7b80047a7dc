#!/usr/bin/env node

// When a command waits for something that can no longer come, Node would end it without a word.
function tellUnfinished() {
  process.stderr.write('locative: The command stopped before it was finished. Please report this fault.\n')
  process.exit(1)
}

process.once('beforeExit', tellUnfinished)
await import('./dist/main.js')
process.off('beforeExit', tellUnfinished)
