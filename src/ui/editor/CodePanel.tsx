import './editor.css';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { SOURCE } from '../../scenario/format';
import type { Problem, Summary } from '../../scenario/frame';
import { CONSOLE, documentsOf, SETUP, writeDocument, type CodeDocument } from '../../store/documents';
import { useResults } from '../../store/results';
import { openTab, useView } from '../../store/view';
import { useWork } from '../../store/work';
import { ProblemText } from '../common/values';
import { Console } from '../console/Console';
import { LazyEditor } from './LazyEditor';

const SETUP_HELP = 'SQL that runs once in each lane, before the feed.';

function brokenIn(id: string, summary: Summary | undefined): Problem | undefined {
  return summary?.broken?.part === id ? summary.broken : summary?.lanes.find((lane) => lane.id === id)?.broken;
}

function DocumentEditor({ document }: { readonly document: CodeDocument }): ReactNode {
  const { id } = document;
  const summary = useResults((results) => results.summary);
  const frame = useResults((results) => results.frame);
  const broken = brokenIn(id, summary);
  const failure = summary?.lanes.find((lane) => lane.id === id)?.failure;
  const failed = failure && failure.position <= (frame?.position ?? 0) ? failure : undefined;
  const sourceLight = id === SOURCE && frame?.source?.light;
  const lights = sourceLight ? [sourceLight] : frame?.lanes.find((lane) => lane.id === id)?.lights;
  return (
    <>
      <LazyEditor
        document={document}
        lane={id}
        lights={lights}
        problem={broken ?? failed}
        placeholder={id === SETUP ? SETUP_HELP : undefined}
        onChange={(text) => writeDocument(id, text)}
      />
      {broken && (
        <div className="code-problem" role="alert">
          <ProblemText problem={broken} />
        </div>
      )}
    </>
  );
}

export function CodePanel(): ReactNode {
  const scenario = useWork((work) => work.scenario);
  const summary = useResults((results) => results.summary);
  const wanted = useView((view) => view.tab);
  const documents = documentsOf(scenario);
  const opening = scenario.feed.kind === 'source' ? SOURCE : scenario.lanes.at(-1)?.id;
  const document =
    wanted === CONSOLE
      ? undefined
      : (documents.find(({ id }) => id === wanted) ?? documents.find(({ id }) => id === (opening ?? SETUP)));
  const tab = document?.id ?? CONSOLE;
  return (
    <Tabs.Root asChild value={tab} onValueChange={openTab}>
      <section className="panel" aria-label="Code">
        <Tabs.List className="tabs" aria-label="Code">
          {[...documents, { id: CONSOLE, title: 'Console' }].map(({ id, title }) => (
            <Tabs.Trigger key={id} value={id} data-broken={brokenIn(id, summary) ? true : undefined}>
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <Tabs.Content className="tab-content" value={tab} tabIndex={-1}>
          {document ? <DocumentEditor document={document} /> : <Console />}
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
