import { Suspense, type ReactElement, type ReactNode } from 'react';
import { showRightTab, useLayout } from '../../state/layout';
import { ErrorBoundary, Tabs } from '../kit';
import styles from './Layout.module.css';
import { Toasts } from './Toasts';
import { TopBar } from './TopBar';

type Slots = Record<'globe' | 'timeline' | 'inspector' | 'review' | 'learn' | 'exportMenu' | 'hosts', ReactNode>;

function guarded(name: string, content: ReactNode): ReactElement {
  return (
    <ErrorBoundary name={name}>
      <Suspense fallback={<p className={styles.loading}>Loading {name.toLowerCase()}…</p>}>{content}</Suspense>
    </ErrorBoundary>
  );
}

export function Layout({ globe, timeline, inspector, review, learn, exportMenu, hosts }: Slots): ReactElement {
  const rightTab = useLayout((state) => state.rightTab);
  return (
    <div className={styles.layout}>
      <TopBar exportMenu={<>{exportMenu}</>} />
      <main className={styles.main}>
        <section className={styles.left} aria-label="Targets and satellites" />
        <section className={styles.globe} aria-label="Globe">
          {guarded('The globe', globe)}
        </section>
        <section className={styles.right} aria-label="Details">
          <Tabs
            label="Details"
            selected={rightTab}
            onChange={showRightTab}
            tabs={[
              { id: 'inspector', label: 'Inspector', content: guarded('The inspector', inspector) },
              { id: 'review', label: 'Review', content: guarded('The review panel', review) },
              { id: 'learn', label: 'Learn', content: guarded('The training panel', learn) },
            ]}
          />
        </section>
        <section className={styles.timeline} aria-label="Timeline">
          {guarded('The timeline', timeline)}
        </section>
      </main>
      {hosts}
      <Toasts />
    </div>
  );
}
