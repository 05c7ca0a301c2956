import { createServer } from 'node:net';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Has Ctrl+C and its like call `stop` instead of ending the process, until the returned function is called. */
export function onStopRequest(stop: () => void): () => void {
  for (const name of STOP_SIGNALS) process.on(name, stop);
  // In the Windows packages console-relay.cpp gets Ctrl+C. It connects to this pipe, and ends the process if that fails.
  const pipe = process.env.RIC_STOP_PIPE;
  const door = pipe
    ? createServer((knock) => {
        knock.destroy();
        stop();
      })
        .on('error', () => undefined)
        .listen(pipe)
    : undefined;
  return () => {
    door?.close();
    for (const name of STOP_SIGNALS) process.off(name, stop);
  };
}
