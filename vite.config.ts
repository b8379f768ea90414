import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative, so that the site works from any folder of any host.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  // Monaco is one large chunk, loaded after the first paint.
  build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
  test: { include: ['{src,conformance,lessons}/**/*.test.ts'], testTimeout: 60_000 },
});
