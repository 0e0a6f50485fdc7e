// A pool of comlink workers. Work is plain synchronous code, so cancelling it means replacing its worker.
import { releaseProxy, wrap, type Remote } from 'comlink';

/** Cancelled work gets this long to end by itself, which is cheaper than starting another worker. */
const GRACE_MS = 250;
/** A worker that is killed sends no event. Until it ends, it holds a lock; see `watchForDeath`. */
const LIFELINE = 'lifeline';

export interface WorkOptions {
  signal: AbortSignal;
  /** Receives what the worker posts as `{ note }` during the work. */
  hear?: (note: never) => void;
}

interface Work<Api> extends WorkOptions {
  begin(remote: Remote<Api>): Promise<unknown>;
  resolve(output: never): void;
  reject(reason: unknown): void;
}

interface Member<Api> {
  worker: Worker;
  remote: Remote<Api>;
  work?: Work<Api>;
}

/** Called first thing in a worker, so that the pool can tell when it dies. */
export function holdLifeline(): void {
  const name = `${LIFELINE}-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  // Locks exist only on secure origins. Elsewhere, Cancel still frees a job whose worker has died.
  void navigator.locks
    ?.request(name, () => new Promise(() => postMessage({ [LIFELINE]: name })))
    .catch(() => undefined);
}

/** By a message, since a hidden tab's timers wait a second. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

export class Pool<Api> {
  private members: Member<Api>[] = [];
  private queue: Work<Api>[] = [];

  constructor(
    private readonly spawn: () => Worker,
    readonly size: number,
  ) {}

  /** Rejects with the signal's reason as soon as it is aborted. */
  run<Output>(begin: (remote: Remote<Api>) => Promise<Output>, options: WorkOptions): Promise<Output> {
    const { signal } = options;
    return new Promise<Output>((resolve, reject) => {
      signal.throwIfAborted();
      const cancel = (): void => this.cancel(work);
      const settling =
        <T>(settle: (value: T) => void) =>
        (value: T): void => {
          signal.removeEventListener('abort', cancel);
          settle(value);
        };
      const work: Work<Api> = { ...options, begin, resolve: settling(resolve), reject: settling(reject) };
      signal.addEventListener('abort', cancel);
      this.queue.push(work);
      this.dispatch();
    });
  }

  private cancel(work: Work<Api>): void {
    work.reject(work.signal.reason);
    this.queue = this.queue.filter((queued) => queued !== work);
    const member = this.members.find((candidate) => candidate.work === work);
    if (member) setTimeout(() => member.work === work && this.retire(member, 'was stopped'), GRACE_MS);
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = this.members.find(({ work }) => !work);
      if (!idle && this.members.length >= this.size) return;
      const [work] = this.queue.splice(0, 1);
      try {
        void this.perform(idle ?? this.recruit(), work);
      } catch (cause) {
        work.reject(
          new Error('A background worker could not be started. In a sandboxed frame it needs allow-same-origin.', {
            cause,
          }),
        );
      }
    }
  }

  private async perform(member: Member<Api>, work: Work<Api>): Promise<void> {
    member.work = work;
    // Copying a large input takes a while, so it is kept out of the task that asked for the work.
    await nextTask();
    if (member.work !== work) return;
    try {
      work.resolve((await work.begin(member.remote)) as never);
      member.work = undefined;
      this.dispatch();
    } catch (error) {
      work.reject(error);
      member.work = undefined;
      // A worker remembers a failed import for good, so one that fails for any reason but its input is replaced.
      if (error instanceof Error && error.name === 'InputError') this.dispatch();
      else this.retire(member, 'failed');
    }
  }

  private recruit(): Member<Api> {
    const worker = this.spawn();
    const member: Member<Api> = { worker, remote: wrap<Api>(worker) };
    worker.addEventListener('error', () => this.retire(member, 'could not be loaded, or crashed'));
    worker.addEventListener('message', ({ data }: MessageEvent<Record<string, unknown>>) => {
      if ('note' in data && !member.work?.signal.aborted) member.work?.hear?.(data.note as never);
      if (typeof data[LIFELINE] === 'string') void this.watchForDeath(member, data[LIFELINE]);
    });
    this.members.push(member);
    return member;
  }

  private async watchForDeath(member: Member<Api>, lock: string): Promise<void> {
    // Once the site's data has been cleared, Chromium gives a new worker locks apart from the page's, and it would seem dead.
    const { held = [] } = await navigator.locks.query();
    if (!held.some(({ name }) => name === lock)) return;
    await navigator.locks.request(lock, () => this.retire(member, 'stopped unexpectedly'));
  }

  /** A terminated worker leaves comlink's promise pending for ever, so its work is rejected here. */
  private retire(member: Member<Api>, what: string): void {
    if (!this.members.includes(member)) return;
    // Or comlink would hold the worker for good, and with it the inputs of its unfinished work.
    member.remote[releaseProxy]();
    member.worker.terminate();
    member.work?.reject(new Error(`A background worker ${what}.`));
    member.work = undefined;
    this.members = this.members.filter((other) => other !== member);
    this.dispatch();
  }
}
