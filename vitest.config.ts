import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{apps,packages,tools}/*/test/**/*.test.ts'],
    globalSetup: ['tools/test-kit/src/global-setup.ts'],
    setupFiles: ['tools/test-kit/src/setup.ts'],
    // The default keeps one core free, which on a small machine is half of them.
    maxWorkers: '100%',
    // Generous, because browsers and databases share a small machine. No test measures speed.
    testTimeout: 240_000,
    hookTimeout: 480_000,
    // Built packages load as Node loads them for users.
    server: { deps: { external: [/\/(apps|packages|tools)\/[^/]+\/dist\//] } },
  },
})
