import type { ReactElement } from 'react';
import { useScenario } from '../../state/scenario';

export function TopBar({ exportMenu }: { exportMenu: ReactElement | null }): ReactElement {
  const name = useScenario(({ scenario }) => scenario.name);
  return (
    <header>
      <h1>{name}</h1>
      {exportMenu}
    </header>
  );
}
