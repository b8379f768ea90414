// One SELECT, in the order that it runs: FROM, WHERE, GROUP BY, HAVING, windows, QUALIFY, ORDER BY, the select list.

import { at, EngineError, quoted, unsupported } from '../errors';
import { findFunction } from '../functions';
import { evaluateAll } from '../functions/define';
import type { Typed } from '../functions/definition';
import type { Expression, SortKey } from '../sql/tree/expression';
import type { Select } from '../sql/tree/query';
import { sameName } from '../values/types';
import { findAggregate, resolve, resolveCondition } from './expression';
import { aggregateRows, columnFingerprint, fingerprint, groupedScope, type WorkRow } from './grouping';
import { computedPlan, type Column, type Context, type Plan, type Row } from './plan';
import { planRelation } from './relation';
import { slot, type Scope } from './scope';
import { byPosition, groupKeys, listItems, type Item } from './select-list';
import { distinctRows, refuseMaps } from './set-operation';
import { orderOf, sorted, spreadAll } from './sort';
import { Stages } from './stages';

type Output = Column & Pick<Item, 'aliases' | 'fingerprint'> & { readonly typed: Typed };

function keep<R extends Row>(rows: readonly R[], condition: Typed | undefined): readonly R[] {
  return condition ? rows.filter((row) => condition.evaluate(row.values) === true) : rows;
}

function outputsOf(item: Item, scope: Scope, stages: Stages): Output[] {
  const { node, aliases } = item;
  const definition = node?.kind === 'call' ? findFunction(node.name) : undefined;
  const generated =
    node?.kind === 'call' && definition?.kind === 'generator' && stages.addGenerator(node, definition, scope);
  const all = generated || [item.resolve(scope)];
  if (aliases && aliases.length !== all.length) {
    const message = `This makes ${all.length} columns, but AS names ${aliases.length}.`;
    const errorClass = generated ? 'UDTF_ALIAS_NUMBER_MISMATCH' : 'MULTI_ALIAS_WITHOUT_GENERATOR';
    throw new EngineError(errorClass, message, { span: node?.span });
  }
  return all.map((typed, index) => {
    const name = aliases?.[index] ?? (generated ? (typed.name ?? '') : item.name);
    return {
      ...item,
      name,
      type: typed.type,
      typed: { ...typed, name, literal: false },
      aliases: generated ? [name] : aliases,
    };
  });
}

function named(outputs: readonly Output[], name: string, clause: string): Typed | undefined {
  const found = outputs.filter((output) => (output.aliases || clause === 'ORDER BY') && sameName(output.name, name));
  if (found.every((output) => output.fingerprint === found[0]?.fingerprint)) return found[0]?.typed;
  const errorClass = clause === 'SELECT' ? 'AMBIGUOUS_LATERAL_COLUMN_ALIAS' : 'AMBIGUOUS_REFERENCE';
  throw new EngineError(errorClass, `The select list has ${found.length} columns named ${quoted(name)}.`);
}

function columnsOf(outputs: readonly Output[]): Column[] {
  return outputs.map(({ name, type, qualifier, aliases, fingerprint: own }, index) => {
    const same = (other: Output): boolean => !other.aliases && other.fingerprint === own && sameName(other.name, name);
    return { name, type, qualifier, repeat: !aliases && outputs.findIndex(same) < index };
  });
}

function refuseOnStream(select: Select, grouped: boolean, stages: Stages, { span }: Expression): void {
  if (stages.windows.size) {
    const hint = 'Use a materialized view, or let AUTO CDC pick the newest change.';
    const message = 'A window function cannot run on a stream, whose rows are never all there.';
    throw new EngineError('NON_TIME_WINDOW_NOT_SUPPORTED_IN_STREAMING', message, { span, hint });
  }
  if (grouped || select.distinct)
    throw unsupported('aggregates or DISTINCT on a stream; use a materialized view', span);
}

export function planSelect(select: Select, orderBy: readonly SortKey[], context: Context): Plan {
  const source = select.from ? planRelation(select.from, context) : computedPlan([], () => [[]]);
  const input: Scope = { context, columns: source.columns, clause: 'WHERE' };
  const where = select.where && resolveCondition(select.where, input);

  const items = listItems(select.items, source.columns);
  const aggregating = [...select.items, ...(select.qualify ? [select.qualify] : [])].some(findAggregate);
  const keys = groupKeys(select, items, input);
  const grouped = aggregating || select.having !== undefined || select.groupBy !== undefined;
  const stages = new Stages(select, input);
  const ungroupedClass = (clause: string): string => {
    // After the select list, a column that is not grouped by no longer exists.
    if (clause !== 'SELECT') return 'UNRESOLVED_COLUMN.WITH_SUGGESTION';
    return select.groupBy ? 'MISSING_AGGREGATION' : 'MISSING_GROUP_BY';
  };

  const outputs: Output[] = [];
  const scopeOf = (clause: string, aliasWins: (column: number) => boolean): Scope => ({
    ...(grouped ? groupedScope(input, keys, ungroupedClass(clause)) : input),
    clause,
    collect: stages.collect,
    alias: (name, shadowed) =>
      shadowed === undefined || aliasWins(shadowed) ? named(outputs, name, clause) : undefined,
  });
  const selectScope = scopeOf('SELECT', () => false);
  for (const item of items) outputs.push(...outputsOf(item, selectScope, stages));

  const ungrouped = (column: number): boolean =>
    grouped && !keys.some((key) => key.fingerprint === columnFingerprint(column));
  const having = select.having && resolveCondition(select.having, scopeOf('HAVING', ungrouped));
  const qualify = select.qualify && resolveCondition(select.qualify, scopeOf('QUALIFY', ungrouped));
  if (select.qualify && !stages.windows.size) {
    const details = { span: select.qualify.span, hint: 'Use WHERE for a plain filter.' };
    throw new EngineError('QUALIFY_REQUIRES_WINDOW_FUNCTION', 'QUALIFY needs a window function.', details);
  }

  // The outputs go in front of the sort, so that ORDER BY sees the very values that are returned.
  const columns = columnsOf(outputs);
  if (select.distinct) refuseMaps(columns, 'DISTINCT', at(select.items, 0).span);
  const extras: Typed[] = [];
  const order = orderOf(spreadAll(orderBy, columns, source.columns), ({ expression }) => {
    const sought = fingerprint(expression, source.columns);
    const byName = expression.kind === 'column' && named(outputs, expression.parts.join('.'), 'ORDER BY');
    // After DISTINCT, only the names of the select list are left.
    const spelledAlike = (candidate: Output): boolean =>
      candidate.fingerprint === sought && (!select.distinct || (expression.kind === 'column' && !candidate.aliases));
    const output =
      byPosition(expression, outputs, 'ORDER') ??
      outputs.find((candidate) => (byName ? candidate.typed === byName : spelledAlike(candidate)));
    if (output) return slot(outputs.indexOf(output), output.type);
    if (select.distinct) return resolve(expression, { context, columns, clause: 'ORDER BY' });
    const scope = scopeOf('ORDER BY', () => true);
    const typed = resolve(expression, !grouped && findAggregate(expression) ? { ...scope, collect: undefined } : scope);
    return slot(outputs.length + extras.push(typed) - 1, typed.type);
  });
  if (source.streaming) refuseOnStream(select, grouped, stages, at(select.items, 0));

  const computed = [...outputs.map((output) => output.typed), ...extras];
  const staged = (rows: readonly Row[]): readonly Row[] => {
    if (!grouped && !stages.windows.size && !stages.generators.size) return rows;
    const copy = ({ values, lineage }: Row): WorkRow => ({ values: [...values], lineage });
    const work = stages.generate(keep(grouped ? aggregateRows(rows, keys, stages.aggregates) : rows.map(copy), having));
    stages.fillWindows(work);
    return keep(work, qualify);
  };
  return {
    columns,
    streaming: source.streaming,
    run() {
      let rows: Row[] = staged(keep(source.run(), where)).map(({ values, lineage }) => ({
        values: evaluateAll(computed, values),
        lineage,
      }));
      if (select.distinct) rows = distinctRows(rows, columns);
      if (!orderBy.length) return rows;
      return sorted(rows, order).map(({ row }) => ({ ...row, values: row.values.slice(0, columns.length) }));
    },
  };
}
