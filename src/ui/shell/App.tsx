import './shell.css';
import { MotionConfig } from 'motion/react';
import { useState, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Scenario } from '../../scenario/format';
import { useWork } from '../../store/work';
import { Segmented } from '../common/Segmented';
import { useMedia } from '../common/hooks';
import { CodePanel } from '../editor/CodePanel';
import { FeedPanel } from '../feed/FeedPanel';
import { Lanes } from '../lanes/Lanes';
import { Transport } from '../timeline/Transport';
import { Banners } from './Banners';
import { Header } from './Header';
import { ShortcutList } from './ShortcutList';

/** Room for the feed as the example has it, within reason. */
function feedSize({ feed }: Scenario): { width: number; height: number } {
  const wide = feed.kind === 'source' || feed.columns.some(({ type }) => type === 'TIMESTAMP');
  return {
    width: Math.round(Math.min(wide ? 500 : 450, innerWidth * (wide ? 0.335 : 0.325))),
    height: Math.round(
      Math.min(innerHeight * 0.5, feed.kind === 'source' ? 400 : 128 + 25 * Math.max(8, feed.events.length)),
    ),
  };
}

function Desk(): ReactNode {
  const [size] = useState(() => feedSize(useWork.getState().scenario));
  return (
    <Group orientation="horizontal" className="desk">
      <Panel defaultSize={size.width} minSize={280} maxSize="70%">
        <Group orientation="vertical">
          <Panel defaultSize={size.height} minSize={140}>
            <FeedPanel />
          </Panel>
          <Separator className="splitter" aria-label="Between the feed and the code" />
          <Panel minSize={140}>
            <CodePanel />
          </Panel>
        </Group>
      </Panel>
      <Separator className="splitter" aria-label="Between the code and the lanes" />
      <Panel className="stage">
        <Transport />
        <Lanes />
      </Panel>
    </Group>
  );
}

const PANES = [
  { value: 'feed', label: 'Feed' },
  { value: 'code', label: 'Code' },
  { value: 'lanes', label: 'Lanes' },
] as const;

function Phone(): ReactNode {
  const [pane, setPane] = useState<(typeof PANES)[number]['value']>('lanes');
  return (
    <div className="desk stage phone">
      <Transport />
      <Segmented label="Pane" options={PANES} value={pane} onChange={setPane} />
      {pane === 'feed' ? <FeedPanel /> : pane === 'code' ? <CodePanel /> : <Lanes />}
    </div>
  );
}

export function App(): ReactNode {
  const slug = useWork((work) => work.slug);
  const narrow = useMedia('(max-width: 860px)');
  return (
    <MotionConfig reducedMotion="user">
      <Header />
      <main>{narrow ? <Phone key={slug} /> : <Desk key={slug} />}</main>
      <Banners />
      <ShortcutList />
    </MotionConfig>
  );
}
