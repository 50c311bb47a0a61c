import type { IncomingMessage, RequestListener } from 'node:http';
import { onStatement, type StatementTrace } from '../../data/engine/trace';
import { currentStrand, strandsEnabled } from '../../reflect/strand';
import { isLocal } from '../../servlet/http/origin';
import type { ContainerRequest, TraceStep } from '../../servlet/http/request';
import type { Deployment, DeployOptions } from '../deploy';
import { isLoopback } from '../listen';
import { inspectorPage } from './page';
import { type RequestRecord, recordOf } from './record';

const PATH = '/__beanery';
const KEPT = 50;
/** More than a person makes by clicking. The rest go untraced, so load pays next to nothing. */
const TRACED_PER_SECOND = 40;

/** `/__beanery`: keeps the way that the last requests took, and shows it with the routes and the beans. */
export class Inspector {
  readonly #records: RequestRecord[] = [];
  #second = 0;
  #traced = 0;

  constructor(
    private readonly contextPath: string,
    private readonly deployment: () => Deployment | undefined,
  ) {}

  readonly #onStatement = (statement: StatementTrace): void => {
    (currentStrand().get(this) as TraceStep[] | undefined)?.push({
      kind: 'sql',
      text: '',
      values: [['statement', statement]],
    });
  };

  readonly hooks: Pick<DeployOptions, 'trace' | 'onAnswer'> = {
    trace: () => {
      const second = Math.floor(Date.now() / 1000);
      if (second !== this.#second) [this.#second, this.#traced] = [second, 0];
      if (this.#traced++ >= TRACED_PER_SECOND) return undefined;
      const steps: TraceStep[] = [];
      if (strandsEnabled()) {
        currentStrand().set(this, steps);
        onStatement(this.#onStatement);
      }
      return steps;
    },
    onAnswer: (request, millis) => {
      if (request.trace) setImmediate(() => this.#keep(request, millis));
    },
  };

  #keep(request: ContainerRequest, millis: number): void {
    if (this.#records.unshift(recordOf(request, millis)) > KEPT) this.#records.pop();
  }

  /** Any other client gets the app's own answer for the path, so cannot tell that there is an inspector. */
  before(app: RequestListener): RequestListener {
    return (request, response) => {
      if (!request.url!.includes(PATH) || !this.#isForUs(request)) return app(request, response);
      const origin = `http://${request.headers.host}${this.contextPath}`;
      void inspectorPage(this.deployment()?.servletContext, origin, this.#records).then((page) => {
        response.writeHead(200, {
          'content-type': 'text/html;charset=utf-8',
          'cache-control': 'no-store',
          'x-frame-options': 'DENY',
        });
        response.end(page);
      });
    };
  }

  /** Another site's page can reach a loopback port by DNS rebinding, but not with a loopback `Host`. */
  #isForUs(request: IncomingMessage): boolean {
    const path = request.url!.replace(/\/?(\?.*)?$/, '');
    const host = request.headers.host?.replace(/:\d+$/, '') ?? '';
    return (path === PATH || path === this.contextPath + PATH) && isLocal(request) && isLoopback(host);
  }
}
