import picocolors from 'picocolors';

type Colours = ReturnType<typeof picocolors.createColors>;

function writeToTerminal(text: string): void {
  process.stderr.write(`${text}\n`);
}

let listener = writeToTerminal;

/** The launcher's own voice. Standard output belongs to the app. */
export function say(text: string): void {
  listener(text);
}

/** Sends what the launcher says to `next`, or back to standard error. */
export function onSay(next: (text: string) => void = writeToTerminal): void {
  listener = next;
}

export function colours(): Colours {
  return picocolors.createColors(!process.env.NO_COLOR && process.stderr.isTTY === true);
}

/** Text that may come from a client, made safe for one line of a log. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, (control) =>
    control === '\n' ? '\\n' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
