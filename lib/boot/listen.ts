import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cannotListen } from './problems';

export const isLoopback = (host: string): boolean =>
  /^(localhost|127(\.\d+){3}|\[?::1\]?|::ffff:127(\.\d+){3})$/i.test(host);

/** Resolves to the port, which the system chooses when `port` is 0. */
export function listen(server: Server, host: string, port: number): Promise<number> {
  const REASONS: Readonly<Record<string, readonly [message: string, help: string]>> = {
    EADDRINUSE: [`port ${port} is in use`, `stop the program that has it, or add --port ${port + 1}`],
    EACCES: [`this user may not listen on port ${port}`, 'add --port 8080, or another above 1023'],
  };
  return new Promise((resolve, reject) => {
    const refuse = (error: NodeJS.ErrnoException): void => {
      const [message, help] = REASONS[error.code ?? ''] ?? [
        `cannot listen on ${host}: ${error.message}`,
        'give --host an address of this machine, or 0.0.0.0 for all of them',
      ];
      reject(cannotListen(message, { help }));
    };
    server.once('error', refuse).listen(port, host, () => {
      server.off('error', refuse);
      resolve((server.address() as AddressInfo).port);
    });
  });
}
