// `value.name`: a member that is modelled, a real one that is not, or a mistake with its likely mend.

import { didYouMean, EngineError, quoted, unsupported } from '../../errors';
import { DICT, LIST, SET, TUPLE } from './collection-methods';
import { PyDict, PyList, PySet, PyTuple } from './collections';
import { PyObject, typeNameOf, type Py, type Site } from './objects';
import type { Kind } from './signatures';
import { TEXT } from './text-methods';

function kindFor(value: Py): Kind | undefined {
  if (typeof value === 'string') return TEXT;
  if (value instanceof PyObject && value.kind) return value.kind();
  if (value instanceof PyList) return LIST;
  if (value instanceof PyTuple) return TUPLE;
  return value instanceof PyDict ? DICT : value instanceof PySet ? SET : undefined;
}

export function findAttribute(value: Py, name: string, site: Site): Py | undefined {
  const kind = kindFor(value);
  const member = kind?.members.get(name);
  if (member) return member(value as never, site);
  if (kind?.unmodelled.includes(name)) throw unsupported(`${typeNameOf(value)}.${name}`, site.span);
  return value instanceof PyObject ? value.attribute?.(name, site) : undefined;
}

export function attributeOf(value: Py, name: string, site: Site): Py {
  const found = findAttribute(value, name, site);
  if (found !== undefined) return found;
  const kind = kindFor(value);
  const own = value instanceof PyObject ? (value.attributeNames?.() ?? []) : [];
  const hint =
    value === null
      ? 'Does the function that gave it lack a `return`?'
      : didYouMean(name, [...own, ...(kind?.members.keys() ?? []), ...(kind?.unmodelled ?? [])]);
  const errorClass = typeNameOf(value) === 'DataFrame' ? 'ATTRIBUTE_NOT_SUPPORTED' : 'AttributeError';
  throw new EngineError(errorClass, `${typeNameOf(value)} has no ${quoted(name)}.`, { span: site.span, hint });
}
