import type { int } from '../../reflect/aliases';

/** @java java.sql.Types */
export class Types {
  static readonly BIT: int = -7;
  static readonly TINYINT: int = -6;
  static readonly SMALLINT: int = 5;
  static readonly INTEGER: int = 4;
  static readonly BIGINT: int = -5;
  static readonly FLOAT: int = 6;
  static readonly REAL: int = 7;
  static readonly DOUBLE: int = 8;
  static readonly NUMERIC: int = 2;
  static readonly DECIMAL: int = 3;
  static readonly CHAR: int = 1;
  static readonly VARCHAR: int = 12;
  static readonly LONGVARCHAR: int = -1;
  static readonly NCHAR: int = -15;
  static readonly NVARCHAR: int = -9;
  static readonly DATE: int = 91;
  static readonly TIME: int = 92;
  static readonly TIMESTAMP: int = 93;
  static readonly BINARY: int = -2;
  static readonly VARBINARY: int = -3;
  static readonly LONGVARBINARY: int = -4;
  static readonly NULL: int = 0;
  static readonly OTHER: int = 1111;
  static readonly BLOB: int = 2004;
  static readonly CLOB: int = 2005;
  static readonly BOOLEAN: int = 16;
}
