import { lazy, Suspense, useDeferredValue, type ComponentType, type ReactElement } from 'react';

/** A component whose code is loaded when it is first shown. */
export function onDemand(load: () => Promise<{ default: ComponentType }>): () => ReactElement {
  const Loaded = lazy(load);
  return function OnDemand() {
    // React holds back for 300 ms whatever replaces a fallback. A deferred render waits without showing one.
    const isDeferred = useDeferredValue(true, false);
    return <Suspense>{isDeferred && <Loaded />}</Suspense>;
  };
}
