import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/bundle.ts'],
    // These only catch a hang: many tests start a browser, Pandoc or Quarto.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
