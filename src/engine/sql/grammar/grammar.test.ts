import { expect, test } from 'vitest';
import { SqlGrammar } from './statements';

const CHOICES = ['Option', 'Alternation', 'Repetition', 'RepetitionMandatory'];

// Chevrotain's own check is off, for a quick start. Two choices with one number would share one lookahead.
test('no two choices of a kind within a rule have the same number', () => {
  const clashes = [];
  for (const rule of new SqlGrammar().getSerializedGastProductions()) {
    const seen = new Set();
    const visit = ({ type, idx, definition = [] }) => {
      if (CHOICES.includes(type) && seen.size === seen.add(`${type} ${idx}`).size)
        clashes.push(`${rule.name}: ${type} ${idx}`);
      definition.forEach(visit);
    };
    visit(rule);
  }
  expect(clashes).toEqual([]);
});
