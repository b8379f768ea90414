import { ArrowDown, ArrowUp, Copy, Ellipsis, Scissors, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWork } from '../../store/work';
import { Menu, MenuItem, MenuRule } from '../common/Menu';
import { act, canCut } from './cursor';
import { GRID_KEYS, type GridAction } from './grid-keys';

interface Props {
  readonly id: number;
  readonly index: number;
  readonly startsBatch: boolean;
}

function Items({ id, index, startsBatch }: Props): ReactNode {
  const feed = useWork((work) => work.scenario.feed);
  if (feed.kind !== 'events') return null;
  const item = (action: GridAction) => ({ keys: GRID_KEYS[action].keys[0], onSelect: () => act(action, id) });
  return (
    <>
      <MenuItem icon={<Copy />} {...item('copy')}>
        Copy
      </MenuItem>
      <MenuItem icon={<ArrowUp />} disabled={index === 0} {...item('up')}>
        Move up
      </MenuItem>
      <MenuItem icon={<ArrowDown />} disabled={index === feed.events.length - 1} {...item('down')}>
        Move down
      </MenuItem>
      <MenuItem icon={<Scissors />} disabled={!canCut(feed, index)} {...item('cut')}>
        {startsBatch ? 'Join the batch before' : 'Start a batch here'}
      </MenuItem>
      <MenuRule />
      <MenuItem icon={<Trash2 />} {...item('remove')}>
        Delete
      </MenuItem>
    </>
  );
}

export function EventMenu({ tabIndex, ...props }: Props & { readonly tabIndex: number }): ReactNode {
  return (
    <Menu
      align="end"
      trigger={
        <button className="row-button" tabIndex={tabIndex} aria-label={`Actions for event ${props.index + 1}`}>
          <Ellipsis />
        </button>
      }
    >
      <Items {...props} />
    </Menu>
  );
}
