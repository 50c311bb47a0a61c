import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from 'node:worker_threads';
import { DatabaseError, fault } from '../sql/errors';
import { Digits, type Parameter } from '../sql/types';
import { LONGEST_BLOCK_MILLISECONDS, MysqlLink } from './mysql';
import type { Outcome } from './session';
import type { ServerAddress } from './url';

interface Setup {
  readonly address: ServerAddress;
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

type Answer = { readonly inTransaction: boolean } & (
  Outcome | { readonly message: string; readonly code: number; readonly state: string; readonly connected: boolean }
);

/** A connection in a thread of its own, which this thread can wait for where JavaScript cannot pause. */
export class BlockingLink {
  inTransaction = false;
  readonly #address: ServerAddress;
  #thread?: Setup & { readonly worker: Worker };

  constructor(address: ServerAddress) {
    this.#address = address;
  }

  #start(): Setup & { readonly worker: Worker } {
    const { port1, port2 } = new MessageChannel();
    const setup: Setup = { address: this.#address, port: port2, signal: new Int32Array(new SharedArrayBuffer(4)) };
    const worker = new Worker(`require(${JSON.stringify(__filename)}).serve()`, {
      eval: true,
      workerData: setup,
      transferList: [port2],
    });
    worker.unref();
    return { ...setup, port: port1, worker };
  }

  /** `undefined` when none comes in time. */
  send(sql: string, parameters: readonly Parameter[] = []): Answer | undefined {
    const { port, signal } = (this.#thread ??= this.#start());
    Atomics.store(signal, 0, 0);
    port.postMessage([sql, parameters]);
    Atomics.wait(signal, 0, 0, LONGEST_BLOCK_MILLISECONDS);
    const answer = receiveMessageOnPort(port)?.message as Answer | undefined;
    this.inTransaction = answer?.inTransaction ?? false;
    if (!answer) this.close();
    return answer;
  }

  run(sql: string, parameters: readonly Parameter[], unreachable: (error: DatabaseError) => unknown): Outcome {
    const answer = this.send(sql, parameters);
    if (answer && 'count' in answer) return answer;
    const error = answer
      ? new DatabaseError(answer.message, answer.code, answer.state)
      : fault('timeout', 'The server did not answer in time');
    throw answer?.connected === false ? unreachable(error) : error;
  }

  close(): void {
    void this.#thread?.worker.terminate();
    this.#thread = undefined;
  }
}

/** The thread's side. */
export function serve(): void {
  const { address, port, signal } = workerData as Setup;
  let link: MysqlLink | undefined;
  const answer = async (sql: string, cloned: Parameter[]): Promise<Answer> => {
    const parameters = cloned.map((value) =>
      value instanceof Object && 'text' in value ? new Digits(value.text) : value,
    );
    let connected = false;
    try {
      // A transaction has to learn that its connection is gone.
      if (!link || (link.broken && (!link.inTransaction || sql === 'ROLLBACK'))) link = await MysqlLink.open(address);
      connected = true;
      return { ...(await link.run(sql, parameters)), inTransaction: link.inTransaction };
    } catch (error) {
      const { message, code = 0, state = 'HY000' } = error as Partial<DatabaseError> & Error;
      return { message, code, state, connected, inTransaction: link?.inTransaction ?? false };
    }
  };
  port.on('message', ([sql, parameters]: [string, Parameter[]]) => {
    void answer(sql, parameters).then((result) => {
      port.postMessage(result);
      Atomics.store(signal, 0, 1);
      Atomics.notify(signal, 0);
    });
  });
}
