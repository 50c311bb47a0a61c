import { type Diagnostic, explain } from '../../source/diagnostic';

/** MySQL's error numbers, each with its SQL state. */
const FAULTS = {
  tableExists: [1050, '42S01'],
  notNull: [1048, '23000'],
  ambiguousColumn: [1052, '23000'],
  unknownColumn: [1054, '42S22'],
  duplicateColumn: [1060, '42S21'],
  duplicateKey: [1062, '23000'],
  syntax: [1064, '42000'],
  columnCount: [1136, '21S01'],
  unknownTable: [1146, '42S02'],
  lockTimeout: [1205, '40001'],
  deadlock: [1213, '40001'],
  untranslatable: [1235, '42000'],
  severalRows: [1242, '21000'],
  outOfRange: [1264, '22001'],
  truncated: [1265, '01000'],
  badTime: [1292, '22001'],
  unknownSavepoint: [1305, '42000'],
  noDefault: [1364, 'HY000'],
  badValue: [1366, 'HY000'],
  tooLong: [1406, '22001'],
  referenced: [1451, '23000'],
  noParent: [1452, '23000'],
  check: [4025, '23000'],
  /** The driver's own refusals have no number. */
  misuse: [0, 'S1009'],
  parameters: [0, '07001'],
  unreachable: [0, '08001'],
  closed: [0, '08003'],
  lost: [0, '08S01'],
  timeout: [0, 'S1T00'],
} as const;

export type Fault = keyof typeof FAULTS;

/** What an engine throws. JDBC turns it into the `SQLException` that its state calls for. */
export class DatabaseError extends Error {
  constructor(
    message: string,
    readonly code: number,
    readonly state: string,
  ) {
    super(message);
  }

  is(kind: Fault): boolean {
    return this.code === FAULTS[kind][0] && (this.code !== 0 || this.state === FAULTS[kind][1]);
  }
}

export function fault(kind: Fault, message: string, diagnostic?: Diagnostic): DatabaseError {
  const error = new DatabaseError(message, FAULTS[kind][0], FAULTS[kind][1]);
  return diagnostic ? explain(error, diagnostic) : error;
}

/** For SQL that MySQL takes, and that the embedded engine cannot run with the same result. */
export const untranslatable = (what: string): DatabaseError =>
  fault('untranslatable', `The embedded database does not support ${what}`);
