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
/** More than a person makes by clicking. The rest go untraced. */
const TRACED_PER_SECOND = 40;
/** After a second with more requests than this, none is traced. */
const LOAD_PER_SECOND = 500;

/** `/__beanery`: keeps the way that the last requests took, and shows it with the routes and the beans. */
export class Inspector {
  readonly #records: RequestRecord[] = [];
  /** Requests in this second, which a timer ends, so that no request reads the clock. */
  #seen = 0;
  #allowed = TRACED_PER_SECOND;
  #timer?: NodeJS.Timeout;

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

  readonly hooks: Pick<DeployOptions, 'trace' | 'onTraced'> = {
    trace: () => {
      this.#timer ??= setInterval(() => this.#endSecond(), 1000).unref();
      return this.#seen++ < this.#allowed ? this.#newTrace() : undefined;
    },
    onTraced: (request, millis) => void setImmediate(() => this.#keep(request, millis)),
  };

  #endSecond(): void {
    if (this.#seen === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
    this.#allowed = this.#seen > LOAD_PER_SECOND ? 0 : TRACED_PER_SECOND;
    this.#seen = 0;
  }

  #newTrace(): TraceStep[] {
    const steps: TraceStep[] = [];
    if (strandsEnabled()) {
      currentStrand().set(this, steps);
      onStatement(this.#onStatement);
    }
    return steps;
  }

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
