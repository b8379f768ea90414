import './lanes.css';
import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { useResults } from '../../store/results';
import { useView } from '../../store/view';
import { useWork } from '../../store/work';
import { launchFlights } from './flights';
import { LanePanel } from './LanePanel';
import { tableWidth } from './widths';

const NARROWEST = 216;
/** A lane without AUTO CDC has longer reasons to tell. */
const COMFORTABLE = 244;

export function Lanes(): ReactNode {
  const lanes = useWork((work) => work.scenario.lanes);
  const frame = useResults((results) => results.frame);
  const summary = useResults((results) => results.summary);
  const halted = useResults(({ status }) => status === 'stopped' || status === 'failed');
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (row.current && useResults.getState().stepped) launchFlights(row.current, useView.getState().speed);
  }, [frame]);

  const summaries = lanes.map(({ id }) => summary?.lanes.find((lane) => lane.id === id));
  const tracks = lanes.map(({ agreesWith }, index) => {
    const wanted = Math.max(tableWidth(summaries[index]?.widths ?? []), agreesWith ? COMFORTABLE : NARROWEST);
    return `minmax(${lanes.length > 3 ? Math.min(wanted, 420) : NARROWEST}px, ${wanted}fr)`;
  });
  return (
    <div className="lanes" ref={row} style={{ '--tracks': tracks.join(' ') } as CSSProperties}>
      {lanes.map((lane, index) => (
        <LanePanel
          key={lane.id}
          lane={lane}
          reference={lanes.find(({ id }) => id === lane.agreesWith)?.name}
          frame={frame?.lanes.find(({ id }) => id === lane.id)}
          summary={summaries[index]}
          position={frame?.position ?? 0}
          stale={halted || (summaries[index]?.broken ?? summary?.broken) !== undefined}
        />
      ))}
    </div>
  );
}
