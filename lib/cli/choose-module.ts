import { relative } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { findModules } from '../boot/project/find';
import { onlyModule } from '../boot/start';
import { say } from '../source/terminal';

/** The web module at a path. Of several, the user picks one on a terminal; elsewhere they are listed in an error. */
export async function chooseModule(path = '.'): Promise<string> {
  const modules = findModules(path);
  if (modules.length === 1) return modules[0];
  if (!process.stdin.isTTY || !process.stderr.isTTY) return onlyModule(path);
  say(`${path} holds ${modules.length} web modules:`);
  modules.forEach((module, index) => say(`${String(index + 1).padStart(4)}  ${relative(path, module)}`));
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    for (;;) {
      const chosen = modules[Number(await terminal.question(`Which one? [1-${modules.length}] `)) - 1] as
        string | undefined;
      if (chosen) return chosen;
    }
  } finally {
    terminal.close();
  }
}
