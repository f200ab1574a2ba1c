import type { ReactElement } from 'react';
import styles from './dialogs.module.css';

export function FindingLines({ label, lines }: { label: string; lines: string[] }): ReactElement {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
    <ul className={styles.findings} aria-label={label} tabIndex={0}>
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}
