import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findingsOf } from '../boot/failure';
import { render } from '../source/render';
import { didYouMean } from '../source/suggest';
import { colours, say } from '../source/terminal';
import { type Command, type Invocation, print, table, UsageError } from './command';
import { COMMANDS } from './commands';
import { PACKAGE_ROOT } from './project-files';

/** A folder that is not there, or holds several projects, is the call's fault. */
const CODES_OF_THE_CALL = ['no-project', 'several-projects'];

/** Resolves to the exit code: 0 fine, 1 the project is at fault, 2 the call is. A server resolves to nothing. */
export async function main([name, ...args]: readonly string[]): Promise<number | undefined> {
  try {
    if (name === '--version' || name === '-v') return print(version());
    if (name === 'help' && args.length > 0) return await main([args[0], '--help']);
    if (name === undefined || ['--help', '-h', 'help'].includes(name)) return print(overview());
    if (!Object.hasOwn(COMMANDS, name)) {
      const help = didYouMean(name, [...Object.keys(COMMANDS), '--help', '--version']);
      throw new UsageError(`there is no command "${name}"`, help ?? `to serve a project: beanery run ${name}`);
    }
    const command = COMMANDS[name];
    if (args.includes('--help') || args.includes('-h')) return print(helpFor(command));
    return await command.run(parse(command, args));
  } catch (error) {
    if (error instanceof UsageError) {
      say(`${colours().red('error')}: ${error.message}\n${colours().cyan('help')}: ${error.help}`);
      return 2;
    }
    const findings = findingsOf(error);
    say(findings.map((finding) => render(finding, 'error')).join('\n\n'));
    return CODES_OF_THE_CALL.includes(findings[0].code) ? 2 : 1;
  }
}

function parse(command: Command, args: string[]): Invocation {
  const types = Object.entries(command.flags).map(
    ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
  );
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const usage = `usage: beanery ${command.usage}; --help lists the flags`;
  const flags = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = Object.hasOwn(command.flags, token.name) ? command.flags[token.name] : undefined;
    if (!flag) {
      const written = args[token.index].replace(/=.*/, '');
      const known = Object.keys(command.flags).map((name) => `--${name}`);
      const longer = known.find((name) => name.startsWith(written.replace(/^-+/, '--')));
      throw new UsageError(
        `there is no flag ${written}`,
        longer ? `did you mean "${longer}"?` : (didYouMean(written, known) ?? usage),
      );
    }
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('--'));
    if (flag.value && !hasValue)
      throw new UsageError(`${token.rawName} needs a value`, `write ${token.rawName} ${flag.value}`);
    if (!flag.value && hasValue) throw new UsageError(`${token.rawName} takes no value`, `write just ${token.rawName}`);
    flags.set(token.name, [...(flags.get(token.name) ?? []), token.value ?? '']);
  }
  if (positionals.length > 1) {
    throw new UsageError(`"${positionals[1]}" is one argument too many`, 'put quotes round a path that has spaces');
  }
  return { target: positionals[0], flags };
}

function version(): string {
  const manifest = join(PACKAGE_ROOT, 'package.json');
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}

function overview(): string {
  const commands = table(Object.values(COMMANDS).map(({ usage, summary }) => [usage, summary]));
  return `beanery runs classic Spring MVC projects, unchanged and with no JVM.

Commands:
${commands}

"beanery <command> --help" shows a command's flags, and "beanery --version" the version.`;
}

function helpFor({ usage, summary, example, flags }: Command): string {
  const rows = Object.entries(flags).map(([name, { value, doc }]) => [`--${name} ${value ?? ''}`, doc] as const);
  const listed = rows.length > 0 ? `\n\nFlags:\n${table(rows)}` : '';
  return `${summary}.\n\nUsage: beanery ${usage}${listed}\n\nExample: beanery ${example}`;
}
