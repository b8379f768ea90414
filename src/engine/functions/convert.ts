// Casts on expressions: the ones a learner writes, and the ones that bring operands to one type.

import { at } from '../errors';
import { caster } from '../values/cast';
import { commonType, tightestType } from '../values/coercion';
import { isOrderable } from '../values/order';
import { isComplex, isIntegral, isNumeric, sameType, structOf, typeName, VOID, type DataType } from '../values/types';
import { derived, mismatch } from './define';
import type { Typed } from './definition';

export function castTo(arg: Typed, type: DataType, options: { try?: boolean } = {}): Typed {
  if (arg.type === type || typeName(arg.type) === typeName(type)) return arg;
  const cast = caster(arg.type, type, options.try);
  if (!cast) throw cannotCast(arg.type, type, options.try);
  const { evaluate } = arg;
  return derived([arg], type, (row) => cast(evaluate(row)));
}

function cannotCast(from: DataType, to: DataType, tried = false) {
  const message = `${typeName(from)} cannot be cast to ${typeName(to)}.`;
  const instead =
    from.kind === 'date' && isNumeric(to)
      ? 'unix_date'
      : isNumeric(from) && to.kind === 'date' && 'date_from_unix_date';
  if (instead) return mismatch('CAST_WITH_FUNC_SUGGESTION', message, `Use ${instead}, which counts days since 1970.`);
  const onlyWithoutAnsi = isIntegral(from)
    ? to.kind === 'binary'
    : ['boolean timestamp', 'timestamp boolean', 'date boolean'].includes(`${from.kind} ${to.kind}`);
  return mismatch(onlyWithoutAnsi && !tried ? 'CAST_WITH_CONF_SUGGESTION' : 'CAST_WITHOUT_SUGGESTION', message);
}

export function commonTypeOf(types: readonly DataType[], what: string): DataType {
  return types.reduce((common, type) => {
    const next = commonType(common, type);
    if (next) return next;
    const message = `${what} needs values of one type, but has ${typeName(common)} and ${typeName(type)}.`;
    throw mismatch('DATA_DIFF_TYPES', message, 'Cast them to the same type.');
  }, VOID);
}

export function unify(args: readonly Typed[], what: string): Typed[] {
  const types = args.map((arg) => arg.type);
  const type = commonTypeOf(types, what);
  return args.map((arg) => castTo(arg, type));
}

/** Structs compare field by field, whatever the fields are called, so one side borrows the other's names. */
export function namedLike(type: DataType, model: DataType): DataType {
  if (type.kind !== 'struct' || model.kind !== 'struct' || type.fields.length !== model.fields.length) return type;
  return structOf(model.fields.map((field, i) => ({ ...field, type: namedLike(at(type.fields, i).type, field.type) })));
}

export function differentOperands(a: Typed, b: Typed, verb: string) {
  const message = `${typeName(a.type)} and ${typeName(b.type)} cannot be ${verb}.`;
  return mismatch('BINARY_OP_DIFF_TYPES', message, sameType(a.type, b.type) ? undefined : 'Cast one of them.');
}

/** Both sides of a comparison, in one type. */
export function comparable(a: Typed, b: Typed): [Typed, Typed] {
  const type = (isComplex(a.type) ? tightestType : commonType)(a.type, namedLike(b.type, a.type));
  if (!type) throw differentOperands(a, b, 'compared');
  if (!isOrderable(type)) throw mismatch('INVALID_ORDERING_TYPE', `${typeName(type)} values cannot be compared.`);
  return [castTo(a, type), castTo(b, type)];
}
