// The grammar of operators, from the loosest (OR) to the tightest (`.`, `[]`, `::`), and of windows.

import { at } from '../../errors';
import { BOOLEAN } from '../../values/types';
import type { Terminal } from '../lexer';
import type { Expression, FrameBound, Path, SortKey, WindowFrame, WindowSpec } from '../tree/expression';
import type { Rule } from './base';
import { call, OperandGrammar, textLiteral } from './operands';

const COMPARISONS: Terminal[] = ['=', '==', '!=', '<>', '<', '<=', '>', '>=', '<=>'];
const ARITHMETIC: Terminal[][] = [
  COMPARISONS,
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>'],
  ['+', '-', '||'],
  ['*', '/', '%', 'DIV'],
];
const LOGIC: Terminal[][] = [['OR'], ['AND']];
const SPELLINGS: Partial<Record<Terminal, string>> = {
  '==': '=',
  '<>': '!=',
  REGEXP: 'rlike',
  '<<': 'shiftleft',
  '>>': 'shiftright',
};

const nameOf = (operator: Terminal): string => SPELLINGS[operator] ?? operator.toLowerCase();

/** Builds the tree for `a op b op c …`, where a later level binds tighter and equal levels group to the left. */
function fold(levels: Terminal[][], operands: Expression[], operators: Terminal[]): Expression {
  let next = 0;
  const climb = (lowest: number): Expression => {
    let left = at(operands, next);
    for (let operator = operators[next]; operator; operator = operators[next]) {
      const level = levels.findIndex((group) => group.includes(operator));
      if (level < lowest) break;
      next++;
      const right = climb(level + 1);
      left = call(nameOf(operator), [left, right], { ...left.span, end: right.span.end });
    }
    return left;
  };
  return climb(0);
}

export abstract class ExpressionGrammar extends OperandGrammar {
  private chain(levels: Terminal[][], operand: Rule<Expression>): Expression {
    const operands = [this.SUBRULE(operand)];
    const operators: Terminal[] = [];
    this.many(0, () => {
      operators.push(this.oneOf(0, ...levels.flat()));
      operands.push(this.SUBRULE(operand));
    });
    return this.ACTION(() => fold(levels, operands, operators));
  }

  readonly expression: Rule<Expression> = this.nestingRule('expression', () => this.chain(LOGIC, this.negation));

  private readonly negation: Rule<Expression> = this.rule('negation', () => {
    const start = this.here();
    const not = (): Expression => {
      this.oneOf(1, 'NOT', '!');
      return call('not', [this.SUBRULE(this.negation)], this.since(start));
    };
    return this.choose(0, [{ ALT: not }, this.via(this.predicate)], 'a value or a column');
  });

  private readonly predicate: Rule<Expression> = this.rule('predicate', () => {
    const start = this.here();
    const operand = this.SUBRULE(this.arithmetic);
    const test = (name: string, ...args: Expression[]): Expression => call(name, [operand, ...args], this.since(start));
    const not = (node: Expression): Expression => call('not', [node], node.span);
    const truth = (value: boolean): Expression =>
      test('<=>', { kind: 'literal', type: BOOLEAN, value, span: this.since(start) });

    const is = this.clause(0, ['IS'], () => {
      const negated = this.accept(1, 'NOT');
      const flip = (node: Expression, plain = true): Expression => (negated === plain ? not(node) : node);
      return this.choose<Expression>(0, [
        this.on(['NULL'], () => test(negated ? 'isnotnull' : 'isnull')),
        this.on(['UNKNOWN'], () => test(negated ? 'isnotnull' : 'isnull')),
        this.on(['TRUE'], () => flip(truth(true))),
        this.on(['FALSE'], () => flip(truth(false))),
        this.on(['DISTINCT', 'FROM'], () => flip(test('<=>', this.SUBRULE(this.arithmetic)), false)),
      ]);
    });
    const membership = this.option(2, {
      GATE: () => !is && !this.sees('NOT', 'NULL'),
      DEF: () => {
        const negated = this.accept(3, 'NOT');
        const node = this.choose<Expression>(1, [
          this.on(['BETWEEN'], () => {
            const low = this.SUBRULE(this.arithmetic);
            this.take('AND');
            return test('between', low, this.SUBRULE(this.arithmetic));
          }),
          {
            GATE: () => this.seesQuery(3),
            ALT: () => {
              this.take('IN');
              const query = this.parenthesized(() => this.SUBRULE(this.query));
              return { kind: 'in-subquery', operand, query, span: this.since(start) };
            },
          },
          this.on(['IN'], () => test('in', ...this.parenthesized(() => this.list(0, this.expression)))),
          {
            GATE: () => /^(any|some|all)$/i.test(this.LA(2).image) && this.peek(3, '('),
            ALT: () => {
              const operator = this.oneOf(3, 'LIKE', 'ILIKE');
              const quantifier = this.SUBRULE(this.word);
              const patterns = this.parenthesized(() => this.list(1, this.expression));
              // NOT applies to each pattern, so NOT LIKE ALL is the opposite of LIKE ANY.
              const joint = /^all$/i.test(quantifier) === negated ? 'or' : 'and';
              return this.ACTION(() =>
                patterns
                  .map((pattern) => test(nameOf(operator), pattern))
                  .reduce((a, b) => call(joint, [a, b], a.span)),
              );
            },
          },
          {
            ALT: () => {
              const operator = this.oneOf(2, 'LIKE', 'ILIKE', 'RLIKE', 'REGEXP');
              const args = [this.SUBRULE(this.arithmetic)];
              this.clause(4, ['ESCAPE'], () => args.push(this.SUBRULE(this.literal)));
              return this.ACTION(() => test(nameOf(operator), ...args));
            },
          },
        ]);
        return negated ? not(node) : node;
      },
    });
    return is ?? membership ?? operand;
  });

  protected readonly arithmetic: Rule<Expression> = this.rule('arithmetic', () => this.chain(ARITHMETIC, this.signed));

  private readonly signed: Rule<Expression> = this.rule('signed', () => {
    const start = this.here();
    const apply = (name: string) => (): Expression => call(name, [this.SUBRULE(this.signed)], this.since(start));
    return this.choose(
      0,
      [
        // The minus of -2147483648 is part of the literal, which is why that is still an INT.
        { GATE: () => !this.peek(2, 'number'), ALT: this.on(['-'], apply('negative')).ALT },
        this.on(['+'], apply('positive')),
        this.on(['~'], apply('~')),
        this.via(this.accessed),
      ],
      'a value or a column',
    );
  });

  private readonly accessed: Rule<Expression> = this.rule('accessed', () => {
    const start = this.here();
    let operand = this.SUBRULE(this.operand);
    this.many(0, () => {
      operand = this.choose<Expression>(0, [
        this.on(['.'], () => ({ kind: 'field', operand, name: this.SUBRULE(this.word), span: this.since(start) })),
        this.on(['['], () => {
          const index = this.SUBRULE(this.expression);
          this.take(']');
          return call('[]', [operand, index], this.since(start));
        }),
        this.on(['::'], () => ({
          kind: 'cast',
          operand,
          type: this.SUBRULE(this.dataType),
          try: false,
          span: this.since(start),
        })),
        this.on([':'], () => call(':', [operand, this.SUBRULE(this.jsonPath)], this.since(start))),
      ]);
    });
    return operand;
  });

  private readonly jsonPath: Rule<Expression> = this.rule('jsonPath', () => {
    const start = this.here();
    let path = '$';
    const field = (): void => {
      const name = this.SUBRULE(this.word);
      path += /^[^.[]+$/.test(name) ? `.${name}` : `['${name}']`;
    };
    const subscript = (id: number) => (): void => {
      path += this.choose(id, [
        { ALT: () => `[${this.take('number').image}]` },
        { ALT: () => `['${this.SUBRULE(this.text)}']` },
        this.on(['*'], () => '[*]'),
      ]);
      this.take(']');
    };
    this.choose(0, [{ ALT: field }, this.on(['['], subscript(1))]);
    this.many(0, () => this.choose(2, [this.on(['.'], field), this.on(['['], subscript(3))]));
    return textLiteral(path, this.since(start));
  });

  private seesStar(): boolean {
    let distance = 1;
    while (this.peek(distance, 'word') && this.peek(distance + 1, '.')) distance += 2;
    return this.peek(distance, '*');
  }

  /** `EXCEPT (a, b)` after a star, as opposed to the set operation `EXCEPT (SELECT …)`. */
  protected exceptList(id: number): Path[] {
    const DEF = (): Path[] => {
      this.take('EXCEPT');
      return this.parenthesized(() => this.list(id, this.path));
    };
    return this.option(id, { GATE: () => this.peek(2, '(') && !this.seesQuery(3), DEF }) ?? [];
  }

  /** One entry of a select list. */
  readonly item: Rule<Expression> = this.rule('item', () => {
    const start = this.here();
    const star = (): Expression => {
      const qualifier = this.option(0, () => {
        const { parts } = this.SUBRULE(this.path);
        this.take('.');
        return parts;
      });
      this.take('*');
      return { kind: 'star', qualifier: qualifier ?? [], except: this.exceptList(1), span: this.since(start) };
    };
    const named = (): Expression => {
      const operand = this.SUBRULE(this.expression);
      const names = this.option(2, {
        GATE: () => !this.sees('IGNORE', 'NULLS') && !this.peek(1, 'FOR', 'PLACING'),
        DEF: () => this.SUBRULE(this.columnAlias),
      });
      return names ? { kind: 'alias', operand, names, span: this.since(start) } : operand;
    };
    return this.choose(0, [{ GATE: () => this.seesStar(), ALT: star }, { ALT: named }], 'a value or a column');
  });

  private readonly columnAlias: Rule<string[]> = this.rule('columnAlias', () =>
    this.choose<string[]>(0, [
      this.on(['AS'], () =>
        this.choose(
          1,
          [{ ALT: () => [this.SUBRULE(this.word)] }, { ALT: () => this.parenthesized(() => this.list(0, this.word)) }],
          'a name',
        ),
      ),
      { ALT: () => [this.nameOf(this.take('alias')).text] },
    ]),
  );

  protected readonly sortKey: Rule<SortKey> = this.rule('sortKey', () => {
    const expression = this.SUBRULE(this.expression);
    const descending = this.option(0, () => this.oneOf(0, 'ASC', 'DESC')) === 'DESC';
    const nulls = this.clause(1, ['NULLS'], () => this.oneOf(1, 'FIRST', 'LAST'));
    return { expression, descending, nullsFirst: nulls ? nulls === 'FIRST' : !descending };
  });

  protected readonly windowSpec: Rule<WindowSpec> = this.rule('windowSpec', () =>
    this.parenthesized(() => ({
      partitionBy: this.clause(0, ['PARTITION', 'BY'], () => this.list(0, this.expression)) ?? [],
      orderBy: this.clause(1, ['ORDER', 'BY'], () => this.list(1, this.sortKey)) ?? [],
      frame: this.option(2, () => this.SUBRULE(this.frame)),
    })),
  );

  private readonly frame: Rule<WindowFrame> = this.rule('frame', () => {
    const unit = this.oneOf(0, 'ROWS', 'RANGE') === 'ROWS' ? 'rows' : 'range';
    return this.choose<WindowFrame>(1, [
      this.on(['BETWEEN'], () => {
        const start = this.SUBRULE(this.frameBound);
        this.take('AND');
        return { unit, start, end: this.SUBRULE(this.frameBound) };
      }),
      { ALT: () => ({ unit, start: this.SUBRULE(this.frameBound), end: { side: 'current' } }) },
    ]);
  });

  private readonly frameBound: Rule<FrameBound> = this.rule('frameBound', () => {
    const bound = (id: number, offset?: Expression): FrameBound => ({
      offset,
      side: this.oneOf(id, 'PRECEDING', 'FOLLOWING') === 'PRECEDING' ? 'preceding' : 'following',
    });
    return this.choose<FrameBound>(0, [
      this.on(['CURRENT', 'ROW'], () => ({ side: 'current' })),
      this.on(['UNBOUNDED'], () => bound(1)),
      { ALT: () => bound(2, this.SUBRULE(this.arithmetic)) },
    ]);
  });
}
