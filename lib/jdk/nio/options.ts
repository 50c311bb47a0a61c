import { Enum } from '../lang/enum';

/** @java java.nio.file.OpenOption @interface */
export abstract class OpenOption {}

/** @java java.nio.file.CopyOption @interface */
export abstract class CopyOption {}

/** @java java.nio.file.StandardOpenOption */
export class StandardOpenOption extends Enum<StandardOpenOption> implements OpenOption {
  static readonly READ: StandardOpenOption = new StandardOpenOption();
  static readonly WRITE: StandardOpenOption = new StandardOpenOption();
  static readonly APPEND: StandardOpenOption = new StandardOpenOption();
  static readonly TRUNCATE_EXISTING: StandardOpenOption = new StandardOpenOption();
  static readonly CREATE: StandardOpenOption = new StandardOpenOption();
  static readonly CREATE_NEW: StandardOpenOption = new StandardOpenOption();
}

/** @java java.nio.file.StandardCopyOption */
export class StandardCopyOption extends Enum<StandardCopyOption> implements CopyOption {
  static readonly REPLACE_EXISTING: StandardCopyOption = new StandardCopyOption();
  static readonly COPY_ATTRIBUTES: StandardCopyOption = new StandardCopyOption();
  static readonly ATOMIC_MOVE: StandardCopyOption = new StandardCopyOption();
}

/** @java java.nio.file.LinkOption */
export class LinkOption extends Enum<LinkOption> implements OpenOption, CopyOption {
  static readonly NOFOLLOW_LINKS: LinkOption = new LinkOption();
}
