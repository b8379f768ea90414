// Text to syntax trees. Names and types are left for the resolver to settle.

import type { IToken } from 'chevrotain';
import { EngineError, type Source } from '../errors';
import type { DataType } from '../values/types';
import { SqlGrammar } from './grammar/statements';
import { tokenize, TOKENS } from './lexer';
import { syntaxError } from './syntax-errors';
import type { Expression } from './tree/expression';
import type { Statement } from './tree/statement';

const grammar = new SqlGrammar();

function parseTokens<T>(source: Source, tokens: IToken[], rule: () => T): T {
  if (!tokens.length) throw new EngineError('PARSE_EMPTY_STATEMENT', 'There is nothing here to read.');
  grammar.source = source;
  grammar.input = tokens;
  const tree = rule();
  const [fault] = grammar.errors;
  if (fault) throw syntaxError(source, tokens, fault);
  return tree;
}

/** A script's statements, each parsed on first use: as in a notebook, those before a syntax error still run. */
export function parseScript(source: Source): (() => Statement)[] {
  const groups: IToken[][] = [[]];
  for (const token of tokenize(source.text)) {
    if (token.tokenType === TOKENS[';']) groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups
    .filter((tokens) => tokens.length)
    .map((tokens) => {
      let statement: Statement | undefined;
      return () => (statement ??= parseTokens(source, tokens, () => grammar.statement()));
    });
}

export function parseExpression(text: string): Expression {
  return parseTokens({ text }, tokenize(text), () => grammar.expression());
}

export function parseType(text: string): DataType {
  try {
    return parseTokens({ text }, tokenize(text), () => grammar.schema());
  } catch (error) {
    // A place within the type's own text means nothing in the code around it.
    if (error instanceof EngineError) error.span = undefined;
    throw error;
  }
}
