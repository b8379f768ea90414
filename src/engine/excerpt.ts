// Code that stands inside other text: a notebook's cell, SQL in a Python string, a statement with its `${key}` filled in.
// It is parsed on its own, and every place in it is then traced back to what the learner wrote.

import { EngineError, type Source, type Span } from './errors';

export interface Excerpt {
  readonly text: string;
  /** Set when the excerpt is all of it, so that no place needs tracing back. */
  readonly source?: Source;
  /** Where a stretch of `text` was written. */
  place(start: number, end: number): Span;
}

/** Text that stands for a stretch of the text around it: letter for letter if they are equally long, else as a whole. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export function wholeOf(source: Source): Excerpt {
  return { text: source.text, source, place: (start, end) => ({ source, start, end }) };
}

/** Text that was computed, so that all of it points at the code that computed it. */
export function standingFor(text: string, span: Span): Excerpt {
  return { text, place: () => span };
}

export function pieceOf({ text }: Excerpt, start: number, end: number): Piece {
  return { text: text.slice(start, end), start, end };
}

export function spliced(around: Excerpt, pieces: readonly Piece[]): Excerpt {
  const outer = (offset: number, side: 'start' | 'end'): number => {
    let left = offset;
    for (const piece of pieces) {
      const { length } = piece.text;
      if (side === 'start' ? left < length : left <= length)
        return length === piece.end - piece.start ? piece.start + left : piece[side];
      left -= length;
    }
    return pieces.at(-1)?.end ?? 0;
  };
  return {
    text: pieces.map(({ text }) => text).join(''),
    place(start, end) {
      const from = outer(start, 'start');
      return around.place(from, Math.max(from, outer(end, 'end')));
    },
  };
}

export function partOf(around: Excerpt, start: number, end: number): Excerpt {
  return spliced(around, [pieceOf(around, start, end)]);
}

function isSpan(node: object): node is Span {
  return 'source' in node && 'start' in node;
}

/** Parses an excerpt, and moves the spans of the tree, or of the error, to where they were written. */
export function parseExcerpt<Tree>(excerpt: Excerpt, parse: (text: string) => Tree): Tree {
  const move = (span: Span): Span => ({ ...excerpt.place(span.start, span.end), parsed: span });
  const copy = (node: unknown): unknown => {
    if (typeof node !== 'object' || node === null || node instanceof Uint8Array) return node;
    if (Array.isArray(node)) return node.map(copy);
    if (isSpan(node)) return move(node);
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, copy(value)]));
  };
  try {
    return copy(parse(excerpt.text)) as Tree;
  } catch (error) {
    if (error instanceof EngineError)
      error.span = error.span ? move(error.span) : excerpt.place(0, excerpt.text.length);
    throw error;
  }
}
