import { useLayoutEffect, useState, type RefObject } from 'react';

/** An element's inner size in CSS pixels; 0 until it has been laid out. */
export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      setWidth(Math.floor(entry!.contentRect.width));
      setHeight(Math.floor(entry!.contentRect.height));
    });
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, [ref]);
  return { width, height };
}

export function subscribeToResize(onChange: () => void): () => void {
  window.addEventListener('resize', onChange);
  return () => window.removeEventListener('resize', onChange);
}
