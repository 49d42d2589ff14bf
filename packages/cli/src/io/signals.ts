import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/**
 * Cleans up when the process ends, until the returned function is called. A handler runs only between steps, so
 * outside that time there is none, and Ctrl-C ends even a long step at once.
 */
export function onInterrupt(cleanUp: () => void): () => void {
  const stop = (signal: NodeJS.Signals) => {
    cleanUp();
    release();
    process.kill(process.pid, signal);
  };
  const release = () => {
    process.off('exit', cleanUp);
    for (const signal of SIGNALS) process.off(signal, stop);
  };
  process.on('exit', cleanUp);
  for (const signal of SIGNALS) process.on(signal, stop);
  return release;
}

/** Lets a signal that has come take effect. Only two turns of the event loop are sure to poll for it. */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
