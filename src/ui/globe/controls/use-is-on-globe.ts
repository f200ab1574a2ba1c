import { useEffect, useState } from 'react';

/** Whether the user was last at work on the globe, rather than in another view. */
export function useIsOnGlobe(): boolean {
  const [isOnGlobe, setOnGlobe] = useState(false);
  useEffect(() => {
    const note = ({ type, target }: Event): void => {
      const isInside = target instanceof Element && target.closest('[data-globe]') !== null;
      // Only the focus takes the user away: by then a field on the globe has lost it, and so committed its text.
      if (isInside || type === 'focusin') setOnGlobe(isInside);
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin']) {
      document.addEventListener(type, note, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return isOnGlobe;
}
