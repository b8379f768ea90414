import type { ReactNode } from 'react';
import { later } from '../common/later';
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

/** Monaco is large, so the code shows as plain text until it has come. */
export const LazyEditor = later<EditorProps>(
  () =>
    import('./CodeEditor').then(
      ({ CodeEditor }) => CodeEditor,
      () => PlainEditor,
    ),
  ({ document }) => <pre className="plain-code">{document.text}</pre>,
);
