import './console.css';
import type { ReactNode } from 'react';
import type { ConsoleEntry, ConsoleResult } from '../../scenario/inspection';
import { NoticeText, ProblemText, Value } from '../common/values';
import { plural } from '../wording/plural';

interface Props {
  readonly entry: ConsoleEntry;
  readonly result: ConsoleResult;
}

export function Result({ entry, result: { grid, problem, notices } }: Props): ReactNode {
  if ('days' in entry) return <p className="result muted">{plural(entry.days, 'day passes', 'days pass')}.</p>;
  return (
    <div className="result">
      <pre>{entry.sql.trim()}</pre>
      {problem && <ProblemText problem={problem} />}
      {notices.map((message) => (
        <NoticeText key={message} message={message} />
      ))}
      {grid && (
        <div className="scroll" tabIndex={0}>
          <table className="data" aria-label="Result">
            <thead>
              <tr>
                {grid.columns.map(({ name, type }, index) => (
                  <th key={index} title={type}>
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {grid.rows.map((cells, line) => (
                <tr key={line}>
                  {cells.map((cell, index) => (
                    <td key={index}>
                      <Value cell={cell} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {!problem && (
        <p className="muted">
          {!grid
            ? 'Done.'
            : `${plural(grid.count, 'row')}${grid.count > grid.rows.length ? `, of which ${grid.rows.length} are shown` : ''}`}
        </p>
      )}
    </div>
  );
}
