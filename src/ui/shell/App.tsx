import './shell.css';
import { lazy, Suspense, type ReactNode } from 'react';
import { useView } from '../../store/view';
import { useWork } from '../../store/work';
import { Pane } from '../common/Pane';
import { Transfers } from '../transfer/dialogs';
import { Banners } from './Banners';
import { EmbeddedHeader, Header } from './Header';
import { EMBEDDED, useRoute } from './route';
import { Workspace } from './Workspace';
import { later } from '../common/later';

const PresentBar = later<object>(async () => (await import('../present/PresentBar')).PresentBar);
const ShortcutList = later<object>(async () => (await import('./ShortcutList')).ShortcutList);
const BreakIt = later<object>(async () => (await import('../break-it/BreakIt')).BreakIt);

const Course = lazy(() => import('../course/Course'));
const ExercisePanel = lazy(() => import('../course/ExercisePanel'));

function Playground(): ReactNode {
  const exercise = useWork((work) => work.scenario.exercise);
  const presenting = useView((view) => view.presenting);
  return (
    <Workspace
      task={
        exercise && !presenting
          ? {
              label: 'Exercise',
              content: (
                <Suspense fallback={<div className="panel" />}>
                  <ExercisePanel exercise={exercise} />
                </Suspense>
              ),
            }
          : undefined
      }
    />
  );
}

export function App(): ReactNode {
  const { screen } = useRoute();
  const presenting = useView((view) => view.presenting);
  return (
    <>
      {presenting ? <PresentBar /> : EMBEDDED && screen === 'play' ? <EmbeddedHeader /> : <Header />}
      <main>
        <Pane name="This page" watching={screen}>
          {screen === 'play' ? (
            <Playground />
          ) : (
            <Suspense>
              <Course />
            </Suspense>
          )}
        </Pane>
      </main>
      <Banners />
      <Pane name="The dialog">
        <BreakIt />
        <Transfers />
        <ShortcutList />
      </Pane>
    </>
  );
}
