import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const SCREEN_LIBRARIES = ['react', 'react-dom', 'react/*', 'zustand', 'zustand/*', 'monaco-editor', 'monaco-editor/*'];

/** Keeps a layer from importing the layers above it. */
function layer(name, above, libraries = []) {
  const patterns = [
    {
      group: [...above.map((folder) => `**/${folder}/**`), ...libraries],
      message: `Imports point one way, ui → store → worker → scenario → engine, and ${name}/ may not use this.`,
    },
  ];
  return {
    files: [`src/${name}/**`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'build', '.spark', '.lint', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  layer('engine', ['scenario', 'worker', 'store', 'ui', 'cli'], [...SCREEN_LIBRARIES, 'node:*']),
  layer('scenario', ['worker', 'store', 'ui', 'cli'], [...SCREEN_LIBRARIES, 'node:*']),
  layer('worker', ['store', 'ui', 'cli'], SCREEN_LIBRARIES),
  layer('store', ['ui', 'cli']),
  {
    files: ['src/engine/**', 'src/scenario/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'process', 'performance', 'fetch'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'A replay must repeat exactly: use the lakehouse clock.' },
        { object: 'Math', property: 'random', message: 'A replay must repeat exactly: use a seeded generator.' },
      ],
    },
  },
);
