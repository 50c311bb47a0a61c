import { writeSync } from 'node:fs';
import picocolors from 'picocolors';
import { isatty } from 'node:tty';

type Colours = ReturnType<typeof picocolors.createColors>;

/** The launcher's own voice. Standard output belongs to the app. */
export function say(text: string): void {
  try {
    writeSync(2, `${text}\n`);
  } catch {
    // A full or closed pipe must not fail the request that had something to say.
  }
}

export function colours(): Colours {
  return picocolors.createColors(!process.env.NO_COLOR && isatty(2));
}

/** Text that may come from a client, made safe for one line of a log. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, (control) =>
    control === '\n' ? '\\n' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
