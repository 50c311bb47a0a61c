import { expect } from 'chai';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { runNode } from '../support/launcher';

export const APPS = readdirSync(join(__dirname, 'apps')).filter((name) =>
  existsSync(join(__dirname, 'apps', name, 'script.mjs')),
);
export const needsDatabase = (app: string) => existsSync(join(__dirname, 'apps', app, 'schema.sql'));

/** One test for each app. A replay mostly waits, so each test also starts those of the next few. */
export function replayEach(apps: string[], flags: string[]) {
  const replays = new Map<string, ReturnType<typeof runNode>>();
  apps.forEach((app, index) =>
    it(app, async () => {
      for (const next of apps.slice(index, index + availableParallelism() + 1)) {
        if (!replays.has(next)) replays.set(next, runNode([join(__dirname, 'conform.mjs'), `${next}$`, ...flags]));
      }
      const { code, stdout, stderr } = await replays.get(app)!;
      expect(code, stdout + stderr).to.equal(0);
    }),
  );
}
