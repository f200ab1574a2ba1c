import type { ReactElement } from 'react';
import { displayName } from '../../../core/scenario/names';
import { hasDoubtfulOrbit } from '../../../io/import/orbits/warnings';
import { runCommand } from '../../../state/view/commands';
import { useScenario } from '../../../state/scenario/scenario';
import { Button, Notice, Section } from '../../kit';

/** Beside the plan's figures, since someone who never opens the list of satellites would take its times for real. */
export function OrbitCaveat(): ReactElement | null {
  const { satellites, horizon } = useScenario((state) => state.scenario);
  const doubtful = satellites.filter((satellite) => hasDoubtfulOrbit(satellite, horizon));
  if (doubtful.length === 0) return null;
  const nominalCount = doubtful.filter(({ orbit }) => orbit.circular).length;
  const kind = nominalCount === doubtful.length ? 'nominal' : nominalCount > 0 ? 'nominal or outdated' : 'outdated';
  const whose =
    doubtful.length === 1
      ? `The orbit of ${displayName(doubtful[0])} is`
      : `${doubtful.length} of the ${satellites.length} orbits are`;
  const update = (
    <Button variant="link" onPress={() => runCommand('live.update')}>
      Get real orbits
    </Button>
  );
  return (
    <Section title="Orbits" aside={update}>
      <Notice tone="warning">
        {doubtful.length > 1 && doubtful.length === satellites.length ? 'The orbits are' : whose} {kind}, so do not rely
        on these pass times.
      </Notice>
    </Section>
  );
}
