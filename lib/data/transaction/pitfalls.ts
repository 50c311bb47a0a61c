import type { Container } from '../../beans/factory/container';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { warn } from '../../source/diagnostic';
import { SourceFile } from '../../source/source-file';
import { noRollback } from '../problems';
import { Transactional } from './annotations';
import { ADVISOR_NAME } from './configuration';
import { TransactionInterceptor } from './interceptor';
import { annotatedRule } from './rules';

const ownClassesOf = (container: Container): Class[] =>
  container
    .names()
    .flatMap((name) => container.targetClass(name) ?? [])
    .filter(({ isOwn }) => isOwn);

/** Warns of each `@Transactional` in a context that will not start a transaction when its author expects one. */
export function warnOfIdleAnnotations(container: Container): void {
  const isEnabled =
    container.names().includes(ADVISOR_NAME) || container.namesOfType(TransactionInterceptor).length > 0;
  for (const type of ownClassesOf(container)) {
    for (const method of type.methods) {
      if (!method.declaration.visibility || !method.annotation(Transactional)) continue;
      warn(
        noRollback(`@Transactional has no effect on ${method.name}, which is not public`, {
          at: method.at,
          help: 'make it public, and call it from another bean',
        }),
      );
    }
    const transactional = type.methods.filter(annotatedRule);
    if (transactional.length === 0) continue;
    if (isEnabled) warnOfSelfCalls(type, transactional);
    else warnOfMissingAdvisor(container, type);
  }
}

function warnOfMissingAdvisor({ parent }: Container, type: Class): void {
  const isScannedTwice = parent && ownClassesOf(parent).includes(type);
  const [message, help] = isScannedTwice
    ? [
        `${type.simpleName} is made again in the dispatcher's context, and that copy, which the controllers get, has no transactions`,
        "narrow the dispatcher's component scan to the controllers",
      ]
    : [
        `@Transactional has no effect on ${type.simpleName}: its context does not switch transactions on`,
        'add <tx:annotation-driven/> or @EnableTransactionManagement to the context that holds this bean',
      ];
  warn(noRollback(message, { at: type.at, help }));
}

/** Looks through the text of each public method that has no transaction, which runs up to the next method. */
function warnOfSelfCalls(type: Class, transactional: readonly Method[]): void {
  const own = type.methods
    .filter(({ at, declaringClass }) => at && declaringClass === type)
    .sort((a, b) => a.at!.line - b.at!.line);
  const callers = own.filter((method) => !method.declaration.visibility && !transactional.includes(method));
  if (callers.length === 0) return;
  const lines = SourceFile.read(type.at!.file).text.split(/\r\n?|\n/);
  for (const caller of callers) {
    const names = transactional.map(({ name }) => name.replaceAll('$', '\\$')).filter((name) => name !== caller.name);
    const call = new RegExp(
      `^(?!\\s*(//|/?\\*|(public|protected|private|async)\\b))(?:.*[^\\w.])?(?:this\\.)?(?<called>${names.join('|') || '$^'})\\(`,
    );
    const body = lines.slice(caller.at!.line, (own[own.indexOf(caller) + 1]?.at!.line ?? Infinity) - 1);
    const index = body.findIndex((line) => call.test(line));
    if (index < 0) continue;
    const { called } = call.exec(body[index])!.groups!;
    warn(
      noRollback(
        `${caller.name} calls ${called} on its own object, which goes round the proxy and starts no transaction`,
        {
          at: {
            ...caller.at!,
            line: caller.at!.line + 1 + index,
            column: body[index].indexOf(`${called}(`) + 1,
            length: called.length,
          },
          help: `mark ${caller.name} @Transactional too, or move ${called} to another bean`,
        },
      ),
    );
  }
}
