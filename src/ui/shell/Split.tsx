// Two panes with a handle between them. A library for this would be a twentieth of all that the first tables wait for.

import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';

const KEY_STEP = 24;
const LARGEST_SHARE = 0.7;

interface Props {
  readonly direction: 'row' | 'column';
  readonly label: string;
  /** Of the first pane, in pixels. */
  readonly size: number;
  readonly least: number;
  readonly children: readonly [ReactNode, ReactNode];
}

export function Split({ direction, label, size: opening, least, children: [first, second] }: Props): ReactNode {
  const [size, setSize] = useState(opening);
  const box = useRef<HTMLDivElement>(null);
  const across = direction === 'row';
  const resize = (to: (start: number) => number): void => {
    const { left = 0, top = 0, width = 0, height = 0 } = box.current?.getBoundingClientRect() ?? {};
    setSize(Math.round(Math.max(least, Math.min(to(across ? left : top), LARGEST_SHARE * (across ? width : height)))));
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) resize((start) => (across ? clientX : clientY) - start - 4);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const keys = across ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    if (!keys.includes(event.key)) return;
    event.preventDefault();
    resize(() => size + (event.key === keys[0] ? -KEY_STEP : KEY_STEP));
  };
  return (
    <div className="split" ref={box} style={{ flexDirection: direction }}>
      <div style={{ flex: `0 0 min(${size}px, ${100 * LARGEST_SHARE}%)` }}>{first}</div>
      <div
        className="splitter"
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={across ? 'vertical' : 'horizontal'}
        aria-valuemin={least}
        aria-valuemax={across ? innerWidth : innerHeight}
        aria-valuenow={size}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={onKeyDown}
      />
      <div>{second}</div>
    </div>
  );
}
