import { expose } from 'comlink';
import { createHost } from './host.ts';

const api = {
  run: createHost(),

  /** Takes a lock for as long as this worker lives. Whoever then waits for that lock learns of a silent death. */
  holdLock: (name: string): Promise<void> =>
    new Promise(
      (held, refused) => void self.navigator.locks.request(name, () => new Promise(() => held())).catch(refused),
    ),
};

export type WorkerApi = typeof api;

expose(api);
