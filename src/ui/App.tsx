import type { ReactElement } from 'react';
import { Layout } from './shell/Layout';

export function App(): ReactElement {
  return (
    <Layout
      globe={null}
      // The Gantt, its curves and playback.
      timeline={null}
      // The right-hand tabs.
      inspector={null}
      review={null}
      learn={null}
      // In the top bar.
      exportMenu={null}
      // Parts with no place of their own, which open dialogs or listen to the window.
      hosts={<></>}
    />
  );
}
