// How long a save takes to show under --watch, and what 200 of them do to the memory: "npm run bench:reload".
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/files';
import { eventually, ROOT, serve } from '../support/launcher';

const RELOADS = 200;

async function measure() {
  const root = folderWith();
  cpSync(join(ROOT, 'spec/conformance/apps/speed-catalog'), root, { recursive: true });
  const file = join(root, 'src/main/java/com/catalog/CatalogController.java');
  const original = readFileSync(file, 'utf8');
  const server = await serve([root, '--watch']);
  const text = async (path: string) => (await fetch(server.url + path)).text();
  const megabytes = () => Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))![1]) >> 10;
  const millis: number[] = [];
  const memory: number[] = [];
  for (let save = 0; save < RELOADS; save++) {
    const began = performance.now();
    writeFileSync(file, original.replace('"pong"', `"pong ${save}"`));
    await eventually(
      () => text('/ping'),
      (answer) => answer === `pong ${save}`,
    );
    millis.push(Math.round(performance.now() - began));
    await text('/products');
    memory.push(megabytes());
  }
  await server.stop();
  const [first] = millis;
  millis.sort((a, b) => a - b);
  console.table({
    firstMs: first,
    medianMs: millis[RELOADS / 2],
    worstMs: millis.at(-1),
    mbAfterFirst: memory[0],
    mbAfterLast: memory.at(-1),
  });
}

void measure();
