// Cuts each font down to what the screen uses. Whole, they would be a fifth of the site.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

const STYLES = 'virtual:fonts.css';
const FOLDER = 'node_modules/.cache/fonts';
const MONACO = 'node_modules/monaco-editor/esm/vs';

const WEIGHTS = { min: 400, max: 800 };
const ACCENTS = ['ccmp', 'locl', 'mark', 'mkmk'];

/** Code gets no ligatures: a learner should see `<=` as it is typed. */
const TYPEFACES = [
  { family: 'Inter Variable', name: 'inter', keepFeatures: [...ACCENTS, 'kern', 'calt', 'tnum'] },
  { family: 'JetBrains Mono Variable', name: 'jetbrains-mono', keepFeatures: ACCENTS },
];

/** Other scripts are drawn in the system's font. */
const UNICODE_RANGES = {
  latin: 'U+0-FF, U+131, U+152-153, U+2000-206F, U+20AC, U+2191, U+2193, U+2212, U+FFFD',
  'latin-ext': 'U+100-130, U+132-151, U+154-17F, U+218-21B',
};

function codePointsIn(unicodeRange: string): number[] {
  return [...unicodeRange.matchAll(/U\+(\w+)(?:-(\w+))?/g)].flatMap(([, from = '', to = from]) => {
    const first = parseInt(from, 16);
    return Array.from({ length: parseInt(to, 16) - first + 1 }, (_, index) => first + index);
  });
}

/** Gives the `src` of the smaller font. */
async function subset(name: string, file: string, codePoints: readonly number[], options = {}): Promise<string> {
  const text = String.fromCodePoint(...codePoints);
  const font = await subsetFont(readFileSync(file), text, { targetFormat: 'woff2', ...options });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}.woff2`, font);
  return `url(/${FOLDER}/${name}.woff2) format('woff2')`;
}

async function fontFaces(): Promise<string> {
  const rules = TYPEFACES.flatMap(({ family, name, keepFeatures }) =>
    Object.entries(UNICODE_RANGES).map(async ([script, range]) => {
      const file = `node_modules/@fontsource-variable/${name}/files/${name}-${script}-wght-normal.woff2`;
      const options = { keepFeatures, variationAxes: { wght: WEIGHTS } };
      return `@font-face {
        font-family: '${family}';
        font-display: swap;
        font-weight: ${WEIGHTS.min} ${WEIGHTS.max};
        src: ${await subset(`${name}-${script}`, file, codePointsIn(range), options)};
        unicode-range: ${range};
      }`;
    }),
  );
  return (await Promise.all(rules)).join('\n');
}

/** Monaco ships every icon of VS Code. These are the ones that its own source names. */
function monacoIcons(): number[] {
  const source = readdirSync(MONACO, { recursive: true, encoding: 'utf8' })
    .filter((file) => /^(base|editor|platform)\b.*\.js$/.test(file))
    .map((file) => readFileSync(join(MONACO, file), 'utf8'))
    .join('\n');
  const used = new Set(source.match(/\bCodicon\.\w+/g));
  // An icon is either a code point or the id of another.
  const icons = [...source.matchAll(/(\w+): register\('([\w-]+)', '?([\w-]+)'?\)/g)];
  const byId = new Map(icons.map(([, , id, icon]) => [id, icon]));
  return icons.filter(([, name]) => used.has(`Codicon.${name}`)).map(([, , , icon]) => Number(byId.get(icon) ?? icon));
}

export const fonts: Plugin = {
  name: 'fonts',
  enforce: 'pre',
  resolveId: (id) => (id === STYLES ? `\0${STYLES}` : undefined),
  load: (id) => (id === `\0${STYLES}` ? fontFaces() : undefined),
  async transform(css, id) {
    if (!id.endsWith('/codicon.css')) return;
    const src = await subset('codicon', id.replace(/css$/, 'ttf'), monacoIcons());
    return css.replace(/(?<=src: ).*(?=;)/, src);
  },
};
