import { defineConfig } from 'vite';

// One file with its libraries inside, so that the installed command needs nothing else.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'build',
    rolldownOptions: { output: { entryFileNames: 'cli.js' } },
  },
});
