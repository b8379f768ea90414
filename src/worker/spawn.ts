let ready: Worker | undefined;

export function spawnWorker(): Worker {
  const worker = ready ?? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  ready = undefined;
  return worker;
}

/** Starts the first worker before anyone asks for it. If it cannot be loaded, whoever asks finds that out anew. */
export function spawnEarly(): void {
  const worker = (ready = spawnWorker());
  worker.addEventListener('error', () => ready === worker && (ready = undefined));
}
