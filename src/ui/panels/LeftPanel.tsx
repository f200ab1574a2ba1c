import type { ReactElement } from 'react';
import { formatCount } from '../../core/scenario/limits';
import { showLeftTab, useLayout } from '../../state/layout';
import { useScenario } from '../../state/scenario';
import { Badge, Tabs } from '../kit';
import { ReplanBar } from './ReplanBar';
import { SatellitesPanel } from './satellites/SatellitesPanel';
import { TargetsPanel } from './targets/TargetsPanel';

export function LeftPanel(): ReactElement {
  const tab = useLayout((state) => state.leftTab);
  const targetCount = useScenario(({ scenario }) => scenario.targets.length);
  const satelliteCount = useScenario(({ scenario }) => scenario.satellites.length);
  const openingId = useScenario((state) => state.openingId);
  const counted = (name: string, count: number): ReactElement => (
    <>
      {name} <Badge>{formatCount(count)}</Badge>
    </>
  );
  return (
    <>
      <Tabs
        label="Lists"
        selected={tab}
        onChange={showLeftTab}
        tabs={[
          { id: 'targets', label: counted('Targets', targetCount), content: <TargetsPanel key={openingId} /> },
          { id: 'satellites', label: counted('Satellites', satelliteCount), content: <SatellitesPanel /> },
        ]}
      />
      <ReplanBar />
    </>
  );
}
