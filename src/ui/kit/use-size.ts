import { useLayoutEffect, useState, type RefCallback } from 'react';

export interface Size {
  widthPx: number;
  heightPx: number;
}

/** An element's inner size, kept up to date. */
export function useSize(): [RefCallback<HTMLElement>, Size] {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [size, setSize] = useState({ widthPx: 0, heightPx: 0 });
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void => setSize({ widthPx: element.clientWidth, heightPx: element.clientHeight });
    // The observer's first report comes a frame late, and that frame would be blank.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return [setElement, size];
}
