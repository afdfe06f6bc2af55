import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{components,content,src}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    // Vitest would leave a core free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
  },
});
