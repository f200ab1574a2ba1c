import { useDeferredValue, useMemo } from 'react';
import type { Satellite, Target } from '../../../core/scenario/schema';
import { useClustering, type ClusteringState } from '../../../state/clustering';
import { useHighlights } from '../../../state/highlights';
import { useShownPlan, type ShownPlan } from '../../../state/plan';
import { useTheme } from '../../../state/preferences';
import { useScenario } from '../../../state/scenario';
import { useMapSettings, type LayerName } from '../map-settings';
import { useGazetteer, type Gazetteer } from '../places/gazetteer';
import { GLOBE_THEMES, type GlobeTheme } from '../theme';
import { groupsOf, linksOf, type Group, type Link } from './groups';
import { swathsOf, type Swath } from './swaths';
import { markersOf, type Marker } from './targets';

/** All that the globe draws, apart from the time and the camera. Drawing, picking and the read-out share it. */
export interface Picture {
  targets: Target[];
  markers: Marker[];
  clustering: ClusteringState;
  groups: Group[];
  links: Link[];
  swaths: Swath[];
  satellites: Satellite[];
  shown?: ShownPlan;
  isStale: boolean;
  hidden: LayerName[];
  gazetteer?: Gazetteer;
  theme: GlobeTheme;
}

/** With more, a new plan or new clusters are drawn in a task of their own, so that receiving them does not block the page. */
const MOST_TARGETS_DRAWN_AT_ONCE = 3000;

function useLaggingIf<Value>(lags: boolean, value: Value): Value {
  const deferred = useDeferredValue(value);
  return lags ? deferred : value;
}

export function usePicture(): Picture {
  const targets = useScenario(({ scenario }) => scenario.targets);
  const satellites = useScenario(({ scenario }) => scenario.satellites);
  const latest = useShownPlan();
  const isLarge = targets.length > MOST_TARGETS_DRAWN_AT_ONCE;
  const shown = useLaggingIf(isLarge && latest.shown !== undefined, latest.shown);
  const isStale = latest.isStale || shown?.scenario !== latest.shown?.scenario;
  const clustering = useLaggingIf(isLarge, useClustering());
  const replayedMerges = useHighlights((highlights) => highlights.replayedMerges);
  const hidden = useMapSettings((settings) => settings.hidden);
  const theme = GLOBE_THEMES[useTheme()];
  const { gazetteer } = useGazetteer();

  const showsGroups = replayedMerges !== undefined || !hidden.includes('clusters');
  const markers = useMemo(() => markersOf(targets, shown), [targets, shown]);
  const groups = useMemo(
    () => (showsGroups ? groupsOf(clustering, replayedMerges) : []),
    [showsGroups, clustering, replayedMerges],
  );
  const links = useMemo(() => linksOf(clustering, replayedMerges), [clustering, replayedMerges]);
  const swaths = useMemo(() => (shown ? swathsOf(shown) : []), [shown]);
  // Swaths would bury the links that a replay is about.
  const unshown = useMemo(
    () => (replayedMerges === undefined ? hidden : [...hidden, 'swaths' as const]),
    [hidden, replayedMerges],
  );
  return useMemo(
    () => ({
      targets,
      markers,
      clustering,
      groups,
      links,
      swaths,
      satellites,
      shown,
      isStale,
      hidden: unshown,
      gazetteer,
      theme,
    }),
    [targets, markers, clustering, groups, links, swaths, satellites, shown, isStale, unshown, gazetteer, theme],
  );
}
