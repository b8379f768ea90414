import { Download, ExternalLink, Keyboard, Link, Moon, Presentation, Redo2, Sun, Undo2, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameOf, useWork } from '../../store/work';
import { CommandButton, IconButton } from '../common/IconButton';
import { present } from '../present/presenting';
import { openDialog } from '../transfer/dialogs';
import { COMMANDS } from './commands';
import { useRoute } from './route';
import { ScenarioMenu } from './ScenarioMenu';
import { toggleTheme, useTheme } from './theme';

function Action({
  label,
  icon,
  onClick,
}: {
  readonly label: string;
  readonly icon: ReactNode;
  readonly onClick: () => void;
}): ReactNode {
  return (
    <button className="button quiet action" aria-label={label} title={label} onClick={onClick}>
      {icon} <span>{label}</span>
    </button>
  );
}

export function UndoRedo(): ReactNode {
  const canUndo = useWork(({ past }) => past.length > 0);
  const canRedo = useWork(({ future }) => future.length > 0);
  return (
    <>
      <CommandButton command={COMMANDS.undo} icon={<Undo2 />} disabled={!canUndo} />
      <CommandButton command={COMMANDS.redo} icon={<Redo2 />} disabled={!canRedo} />
    </>
  );
}

export function EmbeddedHeader(): ReactNode {
  const name = useWork(nameOf);
  const { playground } = useRoute();
  return (
    <header className="header compact">
      <h1>{name}</h1>
      <span className="spacer" />
      <UndoRedo />
      <a className="button quiet" href={playground} target="_blank" rel="noreferrer">
        Open in CDC Playground <ExternalLink />
      </a>
    </header>
  );
}

export function Header(): ReactNode {
  const { screen, playground } = useRoute();
  const { dark } = useTheme();
  const working = screen === 'play' || screen === 'lesson';
  return (
    <header className="header">
      <img src="./icon.svg" alt="" width={22} height={22} />
      <h1 className="brand">CDC Playground</h1>
      <nav aria-label="Main">
        <a href="#/lessons" aria-current={screen !== 'play' && 'page'}>
          Lessons
        </a>
        <a href={playground} aria-current={screen === 'play' && 'page'}>
          Playground
        </a>
      </nav>
      {screen === 'play' && <ScenarioMenu />}
      <span className="spacer" />
      {working && <UndoRedo />}
      {screen === 'play' && (
        <>
          <Action label="Import" icon={<Upload />} onClick={() => openDialog('import')} />
          <Action label="Share" icon={<Link />} onClick={() => openDialog('share')} />
          <Action label="Export" icon={<Download />} onClick={() => openDialog('export')} />
          <span className="wide-only">
            <Action label="Present" icon={<Presentation />} onClick={present} />
          </span>
        </>
      )}
      <span className="wide-only divider" />
      <span className="wide-only">
        <CommandButton command={COMMANDS.help} icon={<Keyboard />} />
      </span>
      <IconButton label={dark ? 'Light theme' : 'Dark theme'} icon={dark ? <Sun /> : <Moon />} onClick={toggleTheme} />
    </header>
  );
}
