import { ChevronDown, Keyboard, Moon, Redo2, RotateCcw, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXAMPLES } from '../../../lessons/examples';
import { exampleOf, resetExample } from '../../store/drafts';
import { useWork } from '../../store/work';
import { CommandButton, IconButton } from '../common/IconButton';
import { Menu, MenuItem } from '../common/Menu';
import { COMMANDS } from './commands';
import { routeTo } from './route';
import { toggleTheme, useTheme } from './theme';

export function Header(): ReactNode {
  const { slug, scenario, past, future } = useWork();
  const { dark } = useTheme();
  return (
    <header className="header">
      <img src="./icon.svg" alt="" width={22} height={22} />
      <h1>CDC Playground</h1>
      <Menu
        trigger={
          <button className="button example-button" aria-label={`Example: ${scenario.title}`}>
            <span>{scenario.title}</span> <ChevronDown />
          </button>
        }
      >
        {EXAMPLES.map((example) => (
          <MenuItem
            key={example.slug}
            detail={example.about}
            checked={example.slug === slug}
            onSelect={() => location.assign(routeTo(example.slug))}
          >
            {example.scenario.title}
          </MenuItem>
        ))}
      </Menu>
      {scenario !== exampleOf(slug)?.scenario && (
        <button
          className="button quiet"
          onClick={resetExample}
          title="Back to the example as it came. Undo brings your edits back."
        >
          <RotateCcw /> <span className="wide-only">Reset example</span>
        </button>
      )}
      <span className="spacer" />
      <CommandButton command={COMMANDS.undo} icon={<Undo2 />} disabled={!past.length} />
      <CommandButton command={COMMANDS.redo} icon={<Redo2 />} disabled={!future.length} />
      <span className="wide-only divider" />
      <span className="wide-only">
        <CommandButton command={COMMANDS.help} icon={<Keyboard />} />
      </span>
      <IconButton label={dark ? 'Light theme' : 'Dark theme'} icon={dark ? <Sun /> : <Moon />} onClick={toggleTheme} />
    </header>
  );
}
