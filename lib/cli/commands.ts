import type { Command } from './command';
import { run } from './run';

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
      limit: { value: 'NAME=N', repeatable: true, doc: 'Change a limit, such as formSize=8388608' },
    },
    run: (invocation) => run(invocation),
  },
};
