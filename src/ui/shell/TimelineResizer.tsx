import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../core/astro/vector';
import styles from './Layout.module.css';

const [LEAST_PERCENT, MOST_PERCENT] = [20, 70];
const KEY_STEPS: Record<string, number> = { ArrowUp: 5, ArrowDown: -5 };

interface Props {
  /** The timeline's share of the window's height. */
  percent: number;
  onChange: (percent: number) => void;
}

/** The timeline's top edge, which can be dragged. */
export function TimelineResizer({ percent, onChange }: Props): ReactElement {
  const edge = useRef<HTMLDivElement>(null);
  const resize = (wanted: number): void => onChange(clamp(wanted, LEAST_PERCENT, MOST_PERCENT));
  const onPointerMove = ({ pointerId, clientY }: PointerEvent): void => {
    if (edge.current?.hasPointerCapture(pointerId)) resize(100 * (1 - clientY / window.innerHeight));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!KEY_STEPS[event.key]) return;
    event.preventDefault();
    resize(percent + KEY_STEPS[event.key]);
  };
  return (
    <div
      ref={edge}
      className={styles.resizer}
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- unlike a rule, a splitter takes the focus
      role="separator"
      aria-label="Timeline height"
      aria-valuenow={Math.round(percent)}
      aria-valuemin={LEAST_PERCENT}
      aria-valuemax={MOST_PERCENT}
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the arrow keys move it
      tabIndex={0}
      onPointerDown={({ pointerId }) => edge.current?.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
