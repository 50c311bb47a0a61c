import { fstatSync, readSync, writeSync } from 'node:fs';
import type { long } from '../../reflect/aliases';
import type { OpenFile } from '../io/file-streams';
import type { InputStream, OutputStream } from '../io/streams';
import { ByteBuffer } from './byte-buffer';
import { type ReadableByteChannel, StreamChannel, type WritableByteChannel } from './channels';

const CHUNK = 64 * 1024;

/** Moves up to `count` bytes, a chunk at a time. `move` gets the room and how many are done, and says how many it moved. */
function transfer(count: long, move: (room: ByteBuffer, done: long) => long): long {
  const room = ByteBuffer.allocate(CHUNK);
  let done = 0;
  for (let moved = 1; moved > 0 && done < count; done += moved) {
    moved = move(room.clear().limit(Math.min(CHUNK, Number(count) - done)), done);
  }
  return done;
}

/** The channel of a file stream, as far as copying a file needs it. @java java.nio.channels.FileChannel */
export class FileChannel extends StreamChannel {
  /** @internal */
  constructor(
    private readonly file: OpenFile,
    stream: InputStream | OutputStream,
  ) {
    super(stream);
  }

  size(): long {
    return this.file.use((descriptor) => fstatSync(descriptor)).size;
  }

  transferTo(position: long, count: long, target: WritableByteChannel): long {
    return transfer(count, (room, done) => {
      const read = this.file.use((descriptor) => readSync(descriptor, room.array(), 0, room.limit(), position + done));
      return target.write(room.limit(read));
    });
  }

  transferFrom(source: ReadableByteChannel, position: long, count: long): long {
    return transfer(count, (room, done) => {
      const read = Math.max(source.read(room), 0);
      return this.file.use((descriptor) => writeSync(descriptor, room.array(), 0, read, position + done));
    });
  }
}
