import { AnimatePresence, motion, useReducedMotion, type TargetAndTransition, type Variants } from 'motion/react';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { RowView, TableView } from '../../scenario/frame';
import { useResults } from '../../store/results';
import { select, showMoreRows, useView } from '../../store/view';
import { reveal } from '../common/scrolling';
import { Breakable, KeyDot, Value } from '../common/values';
import { plural } from '../wording/plural';
import { FLIGHT_SECONDS } from './flights';

/** Beyond this, rows jump to their places: so much motion would show nothing. */
const MOST_MOVING = 60;

interface Beat {
  /** Seconds for one unit of motion; 0 when there is to be none. */
  readonly pace: number;
  readonly removed: readonly string[];
}

function variantsFor(id: string): Variants {
  return {
    absent: { opacity: 0, x: -14 },
    present: ({ pace }: Beat) => ({
      opacity: 1,
      x: 0,
      '--leaving': 0,
      transition: { delay: FLIGHT_SECONDS * pace * 0.7, duration: 0.3 * pace },
    }),
    gone: ({ pace, removed }: Beat): TargetAndTransition =>
      pace && removed.includes(id)
        ? {
            '--leaving': [0, 1, 1, 1],
            opacity: [1, 1, 1, 0],
            x: [0, 0, 0, 18],
            transition: { duration: 0.95 * pace, times: [0, 0.35, 0.7, 1] },
          }
        : { opacity: 0, transition: { duration: 0 } },
  };
}

function Cells({ row, keyColumn }: { readonly row: RowView; readonly keyColumn: number }): ReactNode {
  return row.cells.map((cell, index) => {
    const [old, right] = [row.before?.[index], row.expected?.[index]];
    const changed = old !== undefined && old !== cell;
    return (
      <td key={index} data-wrong={(right !== undefined && right !== cell) || undefined}>
        {index === keyColumn && <KeyDot label={row.key} />}
        {changed ? (
          <span className="changed">
            <del>
              <Value cell={old} />
            </del>{' '}
            <ins>
              <Value cell={cell} />
            </ins>
          </span>
        ) : (
          <Value cell={cell} />
        )}
      </td>
    );
  });
}

function onRowKey(event: KeyboardEvent<HTMLElement>): void {
  const row = event.currentTarget;
  const next =
    event.key === 'ArrowDown'
      ? row.nextElementSibling
      : event.key === 'ArrowUp'
        ? row.previousElementSibling
        : undefined;
  if (event.key === 'Enter') row.click();
  else if (next instanceof HTMLElement) next.focus();
  else return;
  event.preventDefault();
}

interface Props {
  readonly label: string;
  readonly lane: string;
  readonly table: TableView;
  readonly children?: ReactNode;
}

export function TargetTable({ label, lane, table, children }: Props): ReactNode {
  const stepped = useResults((results) => results.stepped);
  const speed = useView((view) => view.speed);
  const selection = useView((view) => view.selection);
  const still = useReducedMotion() === true || table.rows.length > MOST_MOVING;
  const beat: Beat = { pace: stepped && !still ? 1 / Math.max(1, speed) : 0, removed: table.removed };
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => reveal(pane.current?.querySelector('tr[data-tone]')), [table]);

  const rows = table.rows
    .filter(({ fault }) => fault !== 'missing')
    .map((row, index) => {
      const own = selection?.row?.lane === lane && selection.row.id === row.id;
      const chosen = selection?.row ? own : row.events.some((id) => selection?.events.includes(id));
      return (
        <motion.tr
          key={row.id}
          layout={still ? false : 'position'}
          transition={{ layout: { duration: 0.3 * beat.pace } }}
          custom={beat}
          variants={variantsFor(row.id)}
          initial={beat.pace ? 'absent' : false}
          animate="present"
          exit="gone"
          tabIndex={index ? -1 : 0}
          data-tone={row.change}
          data-fault={row.fault}
          data-causes={row.causes.join(' ')}
          data-chosen={chosen || undefined}
          aria-description={
            row.change && (row.change === 'insert' ? 'Inserted by this batch' : 'Updated by this batch')
          }
          onClick={() => select(own ? undefined : { events: row.events, row: { lane, id: row.id } })}
          onKeyDown={onRowKey}
        >
          <Cells row={row} keyColumn={table.keyColumn} />
        </motion.tr>
      );
    });
  return (
    <div className="scroll" ref={pane}>
      <table className="data target" aria-label={label}>
        <thead>
          <tr>
            {table.columns.map(({ name, type }) => (
              <th key={name} title={type}>
                <Breakable text={name} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {still ? (
            rows
          ) : (
            <AnimatePresence initial={false} custom={beat}>
              {rows}
            </AnimatePresence>
          )}
        </tbody>
      </table>
      {!table.count && <p className="empty">No rows.</p>}
      {table.omitted > 0 && (
        <button className="link more" onClick={showMoreRows}>
          {plural(table.omitted, 'more row')}
        </button>
      )}
      {children}
    </div>
  );
}
