// Whether a result is what a step of a behaviour case says it should be.

import { readTable, type CaseStep } from './cases';
import { isOwnFailure, sameRows } from './compare';
import type { Result } from './script';

function errorFault(wanted: string, mentions: readonly string[], { error }: Result): string | undefined {
  if (!error) return `succeeded, but should fail with ${wanted}`;
  const right = wanted === 'any' ? !isOwnFailure(error.class) : `${error.class}.`.startsWith(`${wanted}.`);
  if (!right) return `failed with ${error.class}, but should fail with ${wanted}`;
  // A recording has no message to look in.
  const missing = mentions.find((word) => error.message?.toLowerCase().includes(word.toLowerCase()) === false);
  return missing && `does not mention ${missing}: ${error.message}`;
}

function stepFault(step: CaseStep, result: Result): string | undefined {
  if (step.error) return errorFault(step.error, step.mentions ?? [], result);
  if (result.error) return `failed with ${result.error.class}: ${result.error.message}`;
  if (step.expect === undefined) return undefined;
  return sameRows(readTable(step.expect), result, step.ordered ?? false) ? undefined : `gave ${JSON.stringify(result)}`;
}

/** The steps that gave something other than they expect, numbered from 1. */
export function faults(steps: readonly CaseStep[], results: readonly Result[]): { step: number; fault: string }[] {
  return steps.flatMap((step, index) => {
    const result = results[index];
    const fault = result ? stepFault(step, result) : 'has no result';
    return fault ? { step: index + 1, fault } : [];
  });
}
