import { check } from './check';
import type { Command } from './command';
import { init } from './init';
import { migrate } from './migrate';
import { routes } from './routes';
import { run } from './run';

/** Each `run` is wrapped, so that only the chosen command's module loads. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  run: {
    usage: 'run [project]',
    summary: 'Serve a Maven, Gradle or IDE project, or a plain webapp folder',
    example: 'run ./my-tutorial --port 8081 --embedded-db auto',
    flags: {
      port: { value: 'N', doc: "The port; 0 takes a free one. Default: the pom's, or 8080" },
      host: { value: 'H', doc: 'The address to listen on; 0.0.0.0 is all of them. Default: 127.0.0.1' },
      'context-path': { value: 'P', doc: "The path that the app lies under. Default: the pom's, or /" },
      'embedded-db': { value: 'FILE|auto', doc: 'Send every data source to a built-in database, made from this dump' },
      watch: { doc: 'Reload when a file is saved' },
      production: { doc: 'Show no error details and no inspector, and compile everything at the start' },
      workers: { value: 'N', doc: 'Serve from N processes; needs --session-store' },
      'session-store': { value: 'URL', doc: 'Keep sessions in Redis, at redis://host:port' },
      'access-log': { value: 'FILE|-', doc: 'Write a JSON line for each request to a file, or to standard error' },
      'health-path': { value: 'P', doc: 'Answer this path with 200 while the server is fit to serve' },
      'trust-proxy': { doc: 'Believe the X-Forwarded-* headers' },
      limit: { value: 'NAME=N', repeatable: true, doc: 'Change a limit, such as formSize=8388608' },
    },
    run: (invocation) => run(invocation),
  },
  check: {
    usage: 'check [project]',
    summary: "List a project's problems, and what it uses that beanery lacks, without running it",
    example: 'check ./my-tutorial',
    flags: { json: { doc: 'Write the findings to standard output as JSON' } },
    run: (invocation) => check(invocation),
  },
  routes: {
    usage: 'routes [project]',
    summary: 'List the URLs that a project answers, with their handlers and interceptors',
    example: 'routes ./my-tutorial --context-path /shop',
    flags: {
      json: { doc: 'Write the routes as JSON' },
      port: { value: 'N', doc: 'The port to show in the URLs' },
      'context-path': { value: 'P', doc: 'The context path to show in the URLs' },
    },
    run: (invocation) => routes(invocation),
  },
  migrate: {
    usage: 'migrate <project> --out DIR',
    summary: 'Turn a Java project into a TypeScript one',
    example: 'migrate ./my-tutorial --out ./my-tutorial-ts',
    flags: { out: { value: 'DIR', doc: 'A new or empty folder for the result' } },
    run: (invocation) => migrate(invocation),
  },
  init: {
    usage: 'init DIR',
    summary: 'Write a minimal webapp in TypeScript',
    example: 'init my-app',
    flags: {},
    run: (invocation) => init(invocation),
  },
};
