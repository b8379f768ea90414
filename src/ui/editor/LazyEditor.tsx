import { lazy, Suspense, type ReactNode } from 'react';
import type { EditorProps } from './CodeEditor';

/** If Monaco cannot be fetched, the code can still be edited. */
function PlainEditor({ document, onChange }: EditorProps): ReactNode {
  return (
    <textarea
      className="plain-code"
      aria-label={`${document.title} code`}
      spellCheck={false}
      value={document.text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

const CodeEditor = lazy(() =>
  import('./CodeEditor').then(
    ({ CodeEditor: editor }) => ({ default: editor }),
    () => ({ default: PlainEditor }),
  ),
);

/** Monaco is large, so the code shows as plain text until it has come. */
export function LazyEditor(props: EditorProps): ReactNode {
  return (
    <Suspense fallback={<pre className="plain-code">{props.document.text}</pre>}>
      <CodeEditor {...props} />
    </Suspense>
  );
}
