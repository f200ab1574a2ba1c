import { useSyncExternalStore } from 'react';
import { useCamera } from '../../../state/camera';
import { useClock } from '../../../state/clock';
import type { Lens } from './lens';
import { currentLens, useRig } from './rig';

function subscribe(onChange: () => void): () => void {
  const unsubscribers = [useRig, useCamera, useClock].map((store) => store.subscribe(onChange));
  return () => unsubscribers.forEach((unsubscribe) => unsubscribe());
}

export function useLens(): Lens {
  return useSyncExternalStore(subscribe, currentLens);
}
