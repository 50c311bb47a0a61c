// The time of a request among 10 routes and among 1,000: node -r ./spec/support/register.js spec/bench/routes.ts
import { Agent, get } from 'node:http';
import { shop } from '../mvc/support';
import { withApp } from '../support/app';

const REQUESTS = 4000;
const ROUNDS = 6;

function controller(routes: number): string {
  const handlers = Array.from(
    { length: routes },
    (_, n) => `@GetMapping('/r${n}/{id}') r${n}(@PathVariable() id: int) { return id; }`,
  );
  return `@RestController() export class Routes { ${handlers.join('\n')} }`;
}

/** Of processor time, the client's included, in the best round. */
async function microseconds(url: string): Promise<number> {
  const agent = new Agent({ keepAlive: true });
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const before = process.cpuUsage();
    for (let n = 0; n < REQUESTS; n++)
      await new Promise((done) => get(url, { agent }, (answer) => answer.resume().on('end', done)));
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / REQUESTS);
  }
  agent.destroy();
  return Math.min(...times);
}

async function main() {
  for (const routes of [10, 1000]) {
    const time = await withApp(shop(controller(routes)), (app) =>
      microseconds(`http://127.0.0.1:${app.port}/r${routes - 1}/7`),
    );
    console.log(`${routes} routes: ${time.toFixed(1)} µs a request`);
  }
}

void main();
