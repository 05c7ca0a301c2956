import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { messageOf } from 'ric-core/internal';
import type { Problem } from '../ipc';
import { coalesce } from '../model/coalesce';
import { startImporter } from '../workers/importer';
import type { Importer } from '../workers/importer.worker';

/** Boxed, since React would take the proxy for a function and call it. */
export interface Worker {
  readonly importer: Remote<Importer>;
}

/** A worker that lasts as long as the component. */
export function useImporter(): Worker | undefined {
  const [worker, setWorker] = useState<Worker>();
  useEffect(() => {
    const started = startImporter();
    setWorker(started);
    return started.stop;
  }, []);
  return worker;
}

export type Answer<Request, Result> = { readonly request: Request } & ({ readonly result: Result } | Problem);

/** The answer to the latest request that is done. Requests that come while one is worked on are skipped but for the last. */
export function useLatest<Request, Result>(
  request: Request | undefined,
  work: (request: Request) => Promise<Result>,
): Answer<Request, Result> | undefined {
  const [answer, setAnswer] = useState<Answer<Request, Result>>();
  const latest = useRef({ request, work });
  const [run] = useState(() =>
    coalesce(async () => {
      const { request: asked, work: current } = latest.current;
      if (asked === undefined) return;
      const outcome = await current(asked).then(
        (result) => ({ result }),
        (error: unknown) => ({ problem: messageOf(error) }),
      );
      setAnswer({ request: asked, ...outcome });
    }),
  );
  useEffect(() => void (latest.current = { request, work }));
  useEffect(run, [request, run]);
  return answer;
}

export function resultOf<Result>(answer: Answer<unknown, Result> | undefined): Result | undefined {
  return answer && 'result' in answer ? answer.result : undefined;
}
