import type { Plugin } from 'vite';

/**
 * Monaco's API object holds on to its two diff editors, so tree shaking keeps them though we never make one. An empty
 * class takes the place of each.
 */
export const noDiffEditor: Plugin = {
  name: 'no-diff-editor',
  apply: 'build',
  enforce: 'pre',
  load(id) {
    if (id.endsWith('/diffEditor/diffEditorWidget.js')) return 'export class DiffEditorWidget {}';
    if (id.endsWith('/multiDiffEditor/multiDiffEditorWidget.js')) return 'export class MultiDiffEditorWidget {}';
  },
};
