// A module, or any other plain bundle of names such as `dbutils.fs`.

import { unsupported } from '../../errors';
import { PyObject, type Py } from './objects';
import { Builtin, functionsOf, words, type Functions } from './signatures';

export class Module extends PyObject {
  readonly members: Map<string, Py>;

  /** `unmodelled` lists real names that the playground lacks. They can be imported, but not used. */
  constructor(
    readonly typeName: string,
    functions: Functions = {},
    values: Iterable<readonly [string, Py]> = [],
    unmodelled = '',
  ) {
    super();
    const absent = words(unmodelled).map((name) => [name, new Unmodelled(`${typeName}.${name}`)] as const);
    this.members = new Map<string, Py>([...absent, ...functionsOf(functions), ...values]);
  }

  override attribute(name: string): Py | undefined {
    return this.members.get(name);
  }

  override attributeNames(): Iterable<string> {
    return this.members.keys();
  }
}

/** Something real that the playground lacks. Importing it does no harm, so only its use is refused. */
export class Unmodelled extends Builtin {
  constructor(name: string) {
    const refuse = (): never => {
      throw unsupported(name);
    };
    super(name, refuse);
    this.item = this.iterate = this.operate = this.str = this.truth = refuse;
  }

  override attribute(name: string): Py {
    return new Unmodelled(`${this.name}.${name}`);
  }
}
