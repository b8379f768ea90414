// Expectations: a row that breaks one is let through, dropped, or fails the update.

import { EngineError, quoted } from '../errors';
import { resolveCondition } from '../query/expression';
import type { Context, Plan, Row } from '../query/plan';
import { textOf } from '../sql/tree/expression';
import type { Expectation } from '../sql/tree/statement';

export function withExpectations(plan: Plan, expectations: readonly Expectation[], context: Context): Plan {
  const scope = { context, columns: plan.columns, clause: 'EXPECT' };
  const rules = expectations.map((rule) => ({ ...rule, test: resolveCondition(rule.condition, scope) }));
  const passes = ({ values, lineage }: Row): boolean => {
    const broken = rules.filter(({ test }) => test.evaluate(values) !== true);
    const fatal = broken.find(({ onViolation }) => onViolation === 'fail');
    if (!fatal) return !broken.some(({ onViolation }) => onViolation === 'drop');
    const { span } = fatal.condition;
    const message = `A row breaks the expectation ${quoted(fatal.name)}: ${textOf(span)}.`;
    throw new EngineError('EXPECTATION_VIOLATION', message, { span, events: lineage });
  };
  return rules.length ? { ...plan, run: () => plan.run().filter(passes) } : plan;
}
