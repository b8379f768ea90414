// Text to syntax trees. Names and types are left for the resolver to settle.

import type { IToken } from 'chevrotain';
import { at, EngineError, pastLimit, type Source } from '../errors';
import type { DataType } from '../values/types';
import { SqlGrammar } from './grammar/statements';
import { tokenize, TOKENS } from './lexer';
import { syntaxError } from './syntax-errors';
import type { Expression } from './tree/expression';
import type { ColumnDefinition, Statement } from './tree/statement';
import { DEEPEST } from '../limits';

const grammar = new SqlGrammar();

function checkNesting(source: Source, tokens: readonly IToken[]): void {
  let depth = 0;
  for (const { image, startOffset: start } of tokens) {
    if (image === ')' || image === ']') depth--;
    else if ((image === '(' || image === '[') && ++depth > DEEPEST)
      throw pastLimit(DEEPEST, 'brackets inside each other', { span: { source, start, end: start + 1 } });
  }
}

function parseTokens<T>(source: Source, tokens: IToken[], rule: () => T): T {
  if (!tokens.length) throw new EngineError('PARSE_EMPTY_STATEMENT', 'There is nothing here to read.');
  checkNesting(source, tokens);
  grammar.source = source;
  grammar.input = tokens;
  const tree = rule();
  const [fault] = grammar.errors;
  if (fault) throw syntaxError(source, tokens, fault);
  return tree;
}

export function statementTokens(text: string): IToken[][] {
  const groups: IToken[][] = [[]];
  for (const token of tokenize(text)) {
    if (token.tokenType === TOKENS[';']) groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups.filter((tokens) => tokens.length);
}

export function parseStatement(source: Source, tokens = tokenize(source.text)): Statement {
  return parseTokens(source, tokens, () => grammar.statement());
}

/** The text of each statement. */
export function splitScript(text: string): string[] {
  return statementTokens(text).map((tokens) =>
    text.slice(at(tokens, 0).startOffset, at(tokens, -1).startOffset + at(tokens, -1).image.length),
  );
}

export function parseExpression(text: string): Expression {
  return parseTokens({ text }, tokenize(text), () => grammar.expression());
}

/** For text that stands inside a string, where a place within it would mean nothing in the code around it. */
function parseQuoted<T>(text: string, rule: () => T): T {
  try {
    return parseTokens({ text }, tokenize(text), rule);
  } catch (error) {
    if (error instanceof EngineError) error.span = undefined;
    throw error;
  }
}

export function parseType(text: string): DataType {
  return parseQuoted(text, () => grammar.schema());
}

export function parseName(text: string): readonly string[] {
  return parseQuoted(text, () => grammar.path()).parts;
}

/** An entry of a select list, which may be a star or have an alias. */
export function parseSelectItem(text: string): Expression {
  return parseTokens({ text }, tokenize(text), () => grammar.item());
}

/** A table's columns, as they stand between the brackets of CREATE TABLE. */
export function parseColumns(text: string): readonly ColumnDefinition[] {
  return parseTokens({ text }, tokenize(text), () => grammar.columnList());
}
