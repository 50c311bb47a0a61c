import { Class } from '../../reflect/class';
import type { Connection, RunOptions } from '../jdbc/connection';
import { callProcedure } from '../jdbc/procedures';
import { generatedKeys } from '../jdbc/statement';
import { parameterOf, readerFor } from '../jdbc/values';
import { elementsOf } from '../../jdk/util/interop';
import type { Outcome } from '../engine/session';
import { outline } from '../sql/tokens';
import { LONG, type Parameter } from '../sql/types';
import { refusal, TypeException } from './exceptions';
import type { BoundSql, MappedStatement } from './model';
import { isMap, ParamMap, readPath, slotsOf, stepsOf, writeMember } from './properties';
import { JdbcType, sqlTypeNamed } from './type-handlers';

export function parametersOf(
  connection: Connection,
  statement: MappedStatement,
  { sql, values }: BoundSql,
): Parameter[] {
  const marks = outline(sql).pieces.length - 1;
  if (marks !== values.length) {
    const help =
      marks < values.length
        ? "a #{} does not work in quotes or in a comment; for LIKE write concat('%', #{name}, '%')"
        : 'write #{name} in place of ?';
    throw refusal(
      TypeException,
      `Could not set parameters: the statement has ${marks} places for ${values.length} values`,
      statement,
      help,
    );
  }
  return values.map(({ value, jdbcType, handler }) => {
    if (!handler) return parameterOf(value, connection.options, sqlTypeNamed(jdbcType));
    const holder = connection.prepareStatement('?');
    handler.setParameter(holder, 1, value, jdbcType ? JdbcType.valueOf(jdbcType) : null);
    return holder.parameters[0] ?? null;
  });
}

/** Gives each inserted object its key. */
export function assignKeys(
  statement: MappedStatement,
  parameter: unknown,
  outcome: Outcome,
  { options }: Connection,
): void {
  let [root, steps] = [parameter, stepsOf(statement.keyProperty!.split(',')[0])];
  if (parameter instanceof ParamMap) {
    if (steps.length > 1 && parameter.containsKey(steps[0])) [root, steps] = [parameter.get(steps[0]), steps.slice(1)];
    else if (parameter.args.length === 1) [root] = parameter.args;
    // Older versions of MyBatis put the key among the arguments, where nobody sees it.
    else return;
  }
  if (typeof root !== 'object' || root === null) return;
  const owners = [...((isMap(root) ? undefined : elementsOf(root)) ?? [root])].map((each) =>
    readPath(each, steps.slice(0, -1)),
  );
  const name = steps.at(-1)!;
  generatedKeys(outcome)
    .slice(0, owners.length)
    .forEach((key, index) => {
      const owner = owners[index];
      const type = isMap(owner) ? undefined : slotsOf(Class.ofValue(owner)).get(name)?.type.name;
      writeMember(owner, name, readerFor(type ?? 'long')!(key, LONG, options));
    });
}

/** Calls a procedure, and gives its outputs to the parameter object. */
export async function callAndAssign(
  connection: Connection,
  { sql, values, parameter }: BoundSql,
  parameters: readonly Parameter[],
  options: RunOptions,
): Promise<Outcome> {
  const outs = new Set(values.flatMap(({ isOut }, index) => (isOut ? [index] : [])));
  const outcome = await callProcedure(connection, sql, parameters, outs, options);
  for (const index of outs) {
    const steps = stepsOf(values[index].property!);
    const [owner, name] = [readPath(parameter, steps.slice(0, -1)), steps.at(-1)!];
    const type = isMap(owner) ? undefined : slotsOf(Class.ofValue(owner)).get(name)?.type.raw;
    writeMember(owner, name, outcome.outputs.getObject(index + 1, type!));
  }
  return outcome;
}
