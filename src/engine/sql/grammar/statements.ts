// The top of the grammar: one statement.

import { textOf, type Path } from '../tree/expression';
import { selectAll, type RelationOf } from '../tree/query';
import type { ObjectKind, Statement, StatementNode } from '../tree/statement';
import type { Rule } from './base';
import { PipelineGrammar } from './pipelines';

export class SqlGrammar extends PipelineGrammar {
  readonly statement: Rule<Statement> = this.rule('statement', () => {
    const start = this.here();
    const tables = this.option(0, () => this.SUBRULE(this.commonTables));
    const node = this.choose<StatementNode>(
      0,
      [
        { ALT: () => ({ kind: 'select', query: this.SUBRULE(this.query) }) },
        this.via(this.insert),
        this.via(this.update),
        this.via(this.delete),
        this.via(this.merge),
        this.via(this.command, () => !tables),
      ],
      'a statement, such as SELECT, MERGE or CREATE',
    );
    return { ...node, with: tables ?? [], span: this.since(start) };
  });

  private readonly command: Rule<StatementNode> = this.rule('command', () => {
    const start = this.here();
    const table = (): { table: Path } => ({ table: this.SUBRULE(this.path) });
    const describe = (): StatementNode => {
      this.oneOf(1, 'DESCRIBE', 'DESC');
      this.accept(0, 'TABLE');
      return { kind: 'describe', ...table() };
    };
    return this.choose<StatementNode>(0, [
      this.via(this.create),
      this.via(this.applyChanges),
      this.via(this.alterTable),
      this.via(this.drop),
      this.via(this.set),
      this.on(['TRUNCATE'], () => {
        this.take('TABLE');
        return { kind: 'truncate', ...table() };
      }),
      {
        GATE: () => this.peek(2, 'HISTORY') && this.peek(3, 'name'),
        ALT: () => ({ kind: 'select', query: selectAll(this.SUBRULE(this.history), this.since(start)) }),
      },
      { ALT: describe },
      this.on(['SHOW', 'TBLPROPERTIES'], () => ({ kind: 'show-properties', ...table() })),
      this.on(['SHOW', 'TABLES'], () => ({
        kind: 'show-tables',
        schema: this.option(1, () => {
          this.oneOf(2, 'IN', 'FROM');
          return this.SUBRULE(this.path);
        }),
      })),
      this.on(['RESTORE'], () => {
        this.accept(2, 'TABLE');
        const target = table();
        this.accept(3, 'TO');
        return { kind: 'restore', ...target, asOf: this.SUBRULE(this.asOf) };
      }),
      this.on(['VACUUM'], () => ({
        kind: 'vacuum',
        ...table(),
        retainHours: this.clause(4, ['RETAIN'], () => {
          const hours = this.SUBRULE(this.size);
          this.take('HOURS');
          return hours;
        }),
        dryRun: this.accept(5, 'DRY', 'RUN'),
      })),
      this.on(['OPTIMIZE'], () => {
        const target = table();
        this.clause(6, ['ZORDER', 'BY'], () => this.list(0, this.expression));
        return { kind: 'optimize', ...target };
      }),
      this.on(['USE'], () => {
        const object = this.option(7, {
          GATE: () => this.peek(2, 'name'),
          DEF: () => this.SUBRULE(this.namespaceKind),
        });
        return { kind: 'use', object: object ?? 'schema', name: this.SUBRULE(this.path) };
      }),
    ]);
  });

  private readonly namespaceKind: Rule<'schema' | 'catalog'> = this.rule('namespaceKind', () =>
    this.oneOf(0, 'SCHEMA', 'DATABASE', 'CATALOG') === 'CATALOG' ? 'catalog' : 'schema',
  );

  private readonly create: Rule<StatementNode> = this.rule('create', () => {
    const start = this.take('CREATE').startOffset;
    const replace = this.clause(0, ['OR'], () => this.oneOf(0, 'REPLACE', 'REFRESH')) === 'REPLACE';
    const temporary = this.option(1, () => this.oneOf(1, 'TEMPORARY', 'TEMP', 'PRIVATE')) !== undefined;
    const creation = (id: number): Omit<StatementNode & { kind: 'create-namespace' }, 'kind' | 'object'> => ({
      replace,
      ifNotExists: this.accept(id, 'IF', 'NOT', 'EXISTS'),
      name: this.SUBRULE(this.path),
    });
    return this.choose<StatementNode>(
      2,
      [
        this.on(['TABLE'], () => {
          if (temporary) this.unsupported('temporary tables; a TEMPORARY VIEW works', start);
          const table = {
            ...creation(2),
            clones: this.option(8, () => this.SUBRULE(this.cloned)),
            ...this.tableDefinition(),
          };
          const query = this.option(3, () => {
            this.accept(4, 'AS');
            return this.SUBRULE(this.query);
          });
          return { kind: 'create-table', ...table, query };
        }),
        this.on(['VIEW'], () => {
          const view = { ...creation(5), temporary, columns: this.option(6, () => this.SUBRULE(this.names)) };
          this.clause(7, ['COMMENT'], () => this.SUBRULE(this.text));
          this.take('AS');
          return { kind: 'create-view', ...view, query: this.SUBRULE(this.query) };
        }),
        {
          ALT: () => {
            const namespace = { object: this.SUBRULE(this.namespaceKind), ...creation(10) };
            this.clause(9, ['COMMENT'], () => this.SUBRULE(this.text));
            return { kind: 'create-namespace', ...namespace };
          },
        },
        { ALT: () => ({ ...this.SUBRULE(this.dataset), private: temporary }) as StatementNode },
        this.via(this.flow),
      ],
      'TABLE, STREAMING TABLE, MATERIALIZED VIEW, VIEW, FLOW or SCHEMA',
    );
  });

  private readonly cloned: Rule<RelationOf<'table'>> = this.rule('cloned', () => {
    this.option(0, () => this.oneOf(0, 'DEEP', 'SHALLOW'));
    this.take('CLONE');
    return {
      kind: 'table',
      name: this.SUBRULE(this.path),
      asOf: this.option(1, () => this.SUBRULE(this.asOf)),
      stream: false,
    };
  });

  private readonly drop: Rule<StatementNode> = this.rule('drop', () => {
    this.take('DROP');
    const object = this.choose<ObjectKind>(0, [
      this.on(['TABLE'], () => 'table'),
      this.on(['VIEW'], () => 'view'),
      this.via(this.namespaceKind),
    ]);
    const ifExists = this.accept(0, 'IF', 'EXISTS');
    return { kind: 'drop', object, ifExists, name: this.SUBRULE(this.path), cascade: this.accept(1, 'CASCADE') };
  });

  /** The value of a setting is the raw text after the equals sign, as in `SET store.path = /store`. */
  private readonly set: Rule<StatementNode> = this.rule('set', () => {
    this.take('SET');
    const { parts } = this.SUBRULE(this.path);
    const value = this.clause(0, ['='], () =>
      this.ACTION(() => {
        if (this.atEnd()) return '';
        const start = this.here();
        while (!this.atEnd()) this.SKIP_TOKEN();
        return textOf(this.since(start));
      }),
    );
    return { kind: 'set', key: this.ACTION(() => parts.join('.')), value };
  });

  constructor() {
    super();
    this.performSelfAnalysis();
  }
}
