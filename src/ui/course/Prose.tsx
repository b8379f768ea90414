// A lesson's text. A term shows its meaning in place, so that the learner need not leave.

import { useState, type MouseEvent, type ReactNode } from 'react';
import course from 'virtual:course';

/** The HTML is made by the build from the project's own files, and never comes from a link or from storage. */
export function Html({ html }: { readonly html: string }): ReactNode {
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Prose({ html }: { readonly html: string }): ReactNode {
  const [open, setOpen] = useState<{ id: string; paragraph: number }>();
  const entry = course.glossary.find(({ id }) => id === open?.id);
  const onClick = (event: MouseEvent, paragraph: number): void => {
    const id = (event.target as Element).closest('a')?.hash.split('/glossary/')[1];
    if (!id) return;
    event.preventDefault();
    setOpen(open?.id === id ? undefined : { id, paragraph });
  };
  return (
    <div className="prose">
      {html.split(/(?<=<\/(?:ul|ol|pre)>)|(?<=<\/p>)(?!\s*<\/li>)/).map(
        (block, paragraph) =>
          block.trim() && (
            <div key={paragraph}>
              <div onClick={(event) => onClick(event, paragraph)} dangerouslySetInnerHTML={{ __html: block }} />
              {entry && open?.paragraph === paragraph && (
                <p className="definition" role="status">
                  <b>{entry.term}.</b> <Html html={entry.meaning} /> <a href={`#/glossary/${entry.id}`}>Glossary</a>
                </p>
              )}
            </div>
          ),
      )}
    </div>
  );
}
