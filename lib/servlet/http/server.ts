import { createServer, type RequestListener, type Server } from 'node:http';
import { Server as TcpServer } from 'node:net';
import { type Limits, limitsWith } from '../limits';

const SECOND = 1000;

export function createHttpServer(listener: RequestListener, chosen?: Partial<Limits>): Server {
  const limits = limitsWith(chosen);
  const idle = limits.idleSeconds * SECOND;
  const server = createServer(
    {
      maxHeaderSize: limits.headerSize,
      headersTimeout: idle,
      keepAliveTimeout: idle,
      // An upload may take as long as it likes, so long as it keeps coming.
      requestTimeout: 0,
      connectionsCheckingInterval: Math.min(idle, 5 * SECOND),
    },
    (incoming, outgoing) => {
      if (!server.listening) outgoing.shouldKeepAlive = false;
      listener(incoming, outgoing);
    },
  );
  // Node would drop the surplus silently; the container refuses it.
  server.maxHeadersCount = 0;
  return server;
}

/**
 * Stops accepting, and gives the requests in flight `drainSeconds` to finish. A connection that looks idle may have a
 * request on its way, so a `patient` stop leaves it open a little longer.
 */
export async function drain(server: Server, chosen?: Partial<Limits>, patient = false): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), patient ? 500 : 50);
  const cut = setTimeout(() => server.closeAllConnections(), limitsWith(chosen).drainSeconds * SECOND);
  if (patient) await new Promise((resolve) => TcpServer.prototype.close.call(server, resolve));
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(cut);
}
