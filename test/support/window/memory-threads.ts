import { serve, type StartThread, type WorkerName } from '../../../renderer/workers/threads';
import { Gates, later, noteError, track } from './tasks';

/** Loaded on demand, since most tests need few of them. */
const WORKERS: Record<WorkerName, () => Promise<{ makeJobs: () => object }>> = {
  converter: () => import('../../../renderer/workers/converter.worker'),
  importer: () => import('../../../renderer/workers/importer.worker'),
  scenes: () => import('../../../renderer/workers/scenes.worker'),
  thumbnails: () => import('../../../renderer/workers/thumbnails.worker'),
};

function endpoint(postMessage: (message: any) => void) {
  const listeners = new Set<any>();
  return {
    postMessage,
    addEventListener: (_: string, listener: unknown) => void listeners.add(listener),
    removeEventListener: (_: string, listener: unknown) => void listeners.delete(listener),
    receive(data: unknown) {
      const event = { data };
      for (const listener of [...listeners]) listener(event);
    },
  };
}

/** The real workers' jobs, on this thread. Messages are copied as between real threads. */
export class MemoryThreads {
  readonly running = new Set<{ name: WorkerName; terminate(): void }>();
  readonly #answers = new Gates<WorkerName>();

  /** Keeps such workers' answers back. Returns what lets them through, and settles. */
  hold(name: WorkerName) {
    return this.#answers.of(name).hold();
  }

  readonly start: StartThread = (name) => {
    /** For each call by its id, what tells `settle` that it is done. */
    const calls = new Map<string, () => void>();
    const deliver = (to: typeof page, data: unknown) =>
      later(() => this.running.has(thread) && to.receive(data));
    const page = endpoint((message) => {
      if (!this.running.has(thread)) return;
      const data = structuredClone(message);
      void track(new Promise<void>((resolve) => calls.set(data.id, resolve)));
      void started.then(() => deliver(worker, data));
    });
    const worker = endpoint((message) => {
      const data = structuredClone(message);
      calls.get(data.id)?.();
      calls.delete(data.id);
      this.#answers.of(name).pass(() => deliver(page, data));
    });
    const terminate = () => {
      this.running.delete(thread);
      for (const done of calls.values()) done();
    };
    const thread = { name, terminate };
    const started = WORKERS[name]()
      .then(({ makeJobs }) => serve(makeJobs, worker))
      .catch((error) => {
        noteError(error);
        terminate();
      });
    this.running.add(thread);
    return { ...page, terminate };
  };
}
