import type { List } from '../../jdk/util/list';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { unsupported } from '../../source/problems';
import type { Outcome } from '../engine/session';
import type { PreparedStatement } from '../jdbc/statement';
import { badMapper } from '../problems';
import type { Parameter } from '../sql/types';
import type { MyBatisConfiguration } from './configuration';
import type { Sending } from './executor';
import type { MappedStatement } from './model';
import { type Interceptor, Intercepts, MyBatisInvocation, type MyBatisSignature } from './plugin';
import { MyBatisExecutor, MyBatisMappedStatement, ResultSetHandler, RoutingStatementHandler } from './plugin-api';
import { RowBounds } from './result-api';

/** The places that a plug-in can name. `Invocation.getMethod` gives these methods. */
abstract class Places {
  abstract query(): void;
  abstract update(): void;
  abstract prepare(): void;
  abstract parameterize(): void;
  abstract setParameters(): void;
  abstract handleResultSets(): void;
}

const PLACES = [
  'Executor.query',
  'Executor.update',
  'StatementHandler.prepare',
  'StatementHandler.parameterize',
  'StatementHandler.query',
  'StatementHandler.update',
  'ParameterHandler.setParameters',
  'ResultSetHandler.handleResultSets',
] as const;

type Place = (typeof PLACES)[number];
type Signature = ReturnType<typeof MyBatisSignature>['annotation'];
type Send = (sending: Sending) => Awaitable<Outcome>;

const methodAt = (place: Place): Method => Class.of(Places).methods.find(({ name }) => place.endsWith(`.${name}`))!;

/** Runs the steps of a statement through the app's own interceptors. The last that was added is the outermost. */
export class Plugins {
  readonly #interceptors = new Map<Place, Set<Interceptor>>();

  constructor(readonly configuration: MyBatisConfiguration) {}

  add(interceptor: Interceptor): void {
    const { name, at } = Class.ofValue(interceptor);
    const signatures = Class.ofValue(interceptor).annotation(Intercepts)?.value as unknown as Signature[] | undefined;
    if (!signatures) throw badMapper(`the plug-in ${name} has no @Intercepts`, { at, help: 'say what it intercepts' });
    for (const { type, method } of signatures) {
      const written = `${Class.of(type).name.replace(/.*\./, '')}.${method}`;
      const place = PLACES.find((each) => each === written);
      if (!place) throw unsupported(`a plug-in cannot intercept ${written}`, { at, help: `use ${PLACES.join(', ')}` });
      this.#interceptors.set(place, (this.#interceptors.get(place) ?? new Set()).add(interceptor));
    }
  }

  #around<T>(place: Place, target: object, args: unknown[], work: () => Awaitable<T>): Awaitable<T> {
    let next: () => Awaitable<unknown> = work;
    for (const interceptor of this.#interceptors.get(place) ?? []) {
      if (interceptor.plugin?.(target) === target) continue;
      const invocation = new MyBatisInvocation(target, methodAt(place), args, next);
      next = () => interceptor.intercept(invocation);
    }
    return next() as Awaitable<T>;
  }

  query(
    statement: MappedStatement,
    parameter: unknown,
    bounds: RowBounds | undefined,
    work: (statement: MappedStatement, parameter: unknown, bounds?: RowBounds) => Awaitable<List<unknown>>,
  ): Awaitable<List<unknown>> {
    const mapped = new MyBatisMappedStatement(statement, this.configuration);
    const args: [MyBatisMappedStatement, unknown, RowBounds, null] = [
      mapped,
      parameter,
      bounds ?? RowBounds.DEFAULT,
      null,
    ];
    return this.#around('Executor.query', new MyBatisExecutor(), args, () => work(args[0].statement, args[1], args[2]));
  }

  update(
    statement: MappedStatement,
    parameter: unknown,
    work: (statement: MappedStatement, parameter: unknown) => Awaitable<number>,
  ): Awaitable<number> {
    const args: [MyBatisMappedStatement, unknown] = [
      new MyBatisMappedStatement(statement, this.configuration),
      parameter,
    ];
    return this.#around('Executor.update', new MyBatisExecutor(), args, () => work(args[0].statement, args[1]));
  }

  async fetch(
    sending: Sending,
    send: Send,
    read: (outcome: Outcome) => Awaitable<List<unknown>>,
  ): Promise<List<unknown>> {
    const { handler, prepared, final } = await this.#prepare(sending);
    return this.#around('StatementHandler.query', handler, [prepared, null], async () => {
      const outcome = await send(final());
      if (sending.statement.isCursor) return read(outcome);
      return this.#around('ResultSetHandler.handleResultSets', new ResultSetHandler(), [prepared], () => read(outcome));
    });
  }

  async change(sending: Sending, send: Send): Promise<Outcome> {
    const { handler, prepared, final } = await this.#prepare(sending);
    let outcome: Outcome | undefined;
    const run = async (): Promise<number> => (outcome = await send(final())).count;
    const count = await this.#around('StatementHandler.update', handler, [prepared], run);
    return { insertId: outcome?.insertId ?? 0, count };
  }

  /** `final` gives the statement as the plug-ins have left it. */
  async #prepare(
    sending: Sending,
  ): Promise<{ handler: RoutingStatementHandler; prepared: PreparedStatement; final: () => Sending }> {
    const { connection, bound } = sending;
    const handler = new RoutingStatementHandler(sending, this.configuration);
    const parameters = handler.getParameterHandler();
    const prepared = await this.#around('StatementHandler.prepare', handler, [connection, null], () =>
      connection.prepareStatement(handler.getBoundSql().getSql()),
    );
    await this.#around('StatementHandler.parameterize', handler, [prepared], () =>
      this.#around('ParameterHandler.setParameters', parameters, [prepared], () => parameters.setParameters(prepared)),
    );
    const final = (): Sending => ({
      ...sending,
      bound: { ...bound, sql: prepared.sql },
      parameters: prepared.parameters as Parameter[],
    });
    return { handler, prepared, final };
  }
}
