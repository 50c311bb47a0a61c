import type { IncomingMessage } from 'node:http';
import type { Limits } from '../limits';
import { pastLimit } from '../refusal';
import { headerParameter, parseContentType } from './headers';
import { Multipart } from './multipart';
import { Spool } from './spool';

export type Body = Spool | Multipart;

export const FORM = 'application/x-www-form-urlencoded';
const TEXT = /^text\/|[/+](json|xml)$/;

type Done = (body: Body | undefined, failure?: unknown) => void;

function limitOf(media: string): 'formSize' | 'bodySize' | 'uploadSize' {
  if (media === FORM) return 'formSize';
  return TEXT.test(media) ? 'bodySize' : 'uploadSize';
}

/**
 * Reads a whole body before the app sees the request, so that the app's own reads never wait.
 * `done` is called once, unless the client goes away first; after a failure nothing is left on disk.
 * With a `refusal` the body is only swallowed.
 */
export function readBody(
  incoming: IncomingMessage,
  limits: Limits,
  folder: () => string,
  refusal: Error | undefined,
  done: Done,
): void {
  // By then Node has parsed what came with the head. Most bodies are whole, and need no listener and no timer.
  process.nextTick(() => {
    const size = incoming.readableLength;
    const { media } = parseContentType(incoming.headers['content-type'] ?? '');
    const isWhole = size === Number(incoming.headers['content-length']);
    const fits = size <= limits.memoryPerBody && size <= limits[limitOf(media)];
    if (refusal || !isWhole || !fits || media.startsWith('multipart/'))
      return readSlowly(incoming, limits, folder, refusal, done);
    done(Spool.of(incoming.read() as Buffer));
  });
}

function readSlowly(
  incoming: IncomingMessage,
  limits: Limits,
  folder: () => string,
  refusal: Error | undefined,
  done: Done,
): void {
  const { socket } = incoming;
  // The clock runs while the server waits for the client, and not while the client waits for the app.
  socket.setTimeout(limits.idleSeconds * 1000);
  const header = incoming.headers['content-type'] ?? '';
  const isMultipart = /^\s*multipart\//i.test(header);
  const limit = isMultipart ? 'uploadSize' : limitOf(parseContentType(header).media);
  const tooLarge = (): Error => pastLimit(413, limits, limit, 'the size of the body');
  let swallowed = 0;
  const refuse = (failure: unknown): void => {
    // A client that is still sending does not read the answer, so some more of its body is let through.
    incoming.on('data', (chunk: Buffer) => {
      if ((swallowed += chunk.length) > limits.swallowSize) incoming.pause().socket.destroySoon();
    });
    done(undefined, failure);
  };
  if (refusal) return refuse(refusal);
  if (Number(incoming.headers['content-length']) > limits[limit]) return refuse(tooLarge());

  const room = { bytes: limits.memoryPerBody, folder };
  const boundary = isMultipart ? headerParameter(header, 'boundary') : undefined;
  const body = boundary ? new Multipart(boundary, room, limits) : new Spool(room);
  let size = 0;
  let reading = true;
  const onData = (chunk: Buffer): void => {
    try {
      if ((size += chunk.length) > limits[limit]) throw tooLarge();
      body.append(chunk);
    } catch (failure) {
      reading = false;
      incoming.off('data', onData);
      body.discard();
      refuse(failure);
    }
  };
  incoming.on('data', onData);
  incoming.on('end', () => {
    if (!reading) return;
    reading = false;
    socket.setTimeout(0);
    if (boundary) (body as Multipart).end();
    done(body);
  });
  incoming.on('close', () => {
    if (reading) body.discard();
  });
}
