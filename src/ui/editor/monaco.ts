// Monaco, with only the features that the playground uses. None of them needs Monaco's own worker.

import * as monaco from 'monaco-editor/editor';
// The list of suggestions is not among the features that can be registered by name.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/wordOperations/register';

const PALETTES = {
  light: {
    keyword: '2f49c7',
    type: '0a7285',
    string: '11683a',
    number: 'a14a0b',
    comment: '667085',
    predefined: '7a35c9',
    text: '#1a2030',
    panel: '#ffffff',
    numbers: '#6b7488',
  },
  dark: {
    keyword: '9db0ff',
    type: '5fd3e6',
    string: '86dfa9',
    number: 'ffb37d',
    comment: '949db3',
    predefined: 'd0b0ff',
    text: '#e6e9f2',
    panel: '#171b25',
    numbers: '#8b94aa',
  },
};

for (const [name, { text, panel, numbers, ...tokens }] of Object.entries(PALETTES)) {
  monaco.editor.defineTheme(name, {
    base: name === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: text, background: panel },
      ...Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    ],
    colors: {
      'editor.background': panel,
      'editor.foreground': text,
      'editorLineNumber.foreground': numbers,
      'editorLineNumber.activeForeground': text,
      'editor.placeholder.foreground': numbers,
    },
  });
}

void document.fonts.load('12px "JetBrains Mono Variable"').then(() => monaco.editor.remeasureFonts());

export { monaco };
