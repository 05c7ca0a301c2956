import { useEffect, useRef, useState } from 'react';
import { messageOf } from 'ric-core/internal';
import type { Problem } from '../ipc';
import { coalesce } from '../model/coalesce';
import { useApp } from '../state/hooks';
import type { ImporterJobs } from '../workers/importer.worker';
import { connect, type Thread } from '../workers/threads';

/** A worker that ends with the component, which stops a long decoding at once and frees its memory. */
export function useImporter(): Thread<ImporterJobs> | undefined {
  const { startThread } = useApp();
  const [worker, setWorker] = useState<Thread<ImporterJobs>>();
  useEffect(() => {
    const started = connect<ImporterJobs>(startThread, 'importer');
    setWorker(started);
    return started.stop;
  }, [startThread]);
  return worker;
}

export type Answer<Request, Result> = { readonly request: Request } & ({ readonly result: Result } | Problem);

/** The latest answer. Of the requests that come while `work` is busy, only the last is worked on. */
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
