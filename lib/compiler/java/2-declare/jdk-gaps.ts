// Written by spec/differential/jdk-gaps.ts.

/**
 * What Java 17 has in these packages and classes that the catalogue may lack: classes, fields, and methods with their count of
 * parameters. Any other name that is missing there is its author's slip.
 */
export const JDK_GAPS: Readonly<Record<string, string | undefined>> = {
  'java.lang': `BootstrapMethodError ClassCircularityError ClassFormatError ClassValue Compiler EnumConstantNotPresentException
    IllegalCallerException IncompatibleClassChangeError InstantiationError LayerInstantiationException
    Module ModuleLayer Process ProcessBuilder ProcessHandle Readable RuntimePermission SecurityManager
    StackWalker ThreadDeath ThreadGroup TypeNotPresentException UnknownError UnsatisfiedLinkError
    UnsupportedClassVersionError VerifyError`,
  'java.util': `AbstractSequentialList Dictionary EventListenerProxy Formattable FormattableFlags FormatterClosedException
    IllegalFormatWidthException IllformedLocaleException InvalidPropertiesFormatException ListResourceBundle
    PrimitiveIterator PropertyPermission PropertyResourceBundle ServiceConfigurationError ServiceLoader
    SimpleTimeZone SplittableRandom TooManyListenersException UnknownFormatFlagsException`,
  'java.io': `Console DataInput DataOutput Externalizable FileDescriptor FilePermission IOError InvalidObjectException
    LineNumberInputStream NotActiveException ObjectInput ObjectInputFilter ObjectInputValidation
    ObjectOutput ObjectStreamClass ObjectStreamConstants ObjectStreamField OptionalDataException
    PipedInputStream PipedOutputStream PipedReader PipedWriter SerializablePermission StreamTokenizer
    StringBufferInputStream SyncFailedException WriteAbortedException`,
  'java.math': ``,
  'java.text': `Annotation AttributedCharacterIterator AttributedString Bidi BreakIterator CharacterIterator
    ChoiceFormat CollationElementIterator CollationKey CompactNumberFormat DateFormatSymbols FieldPosition
    RuleBasedCollator StringCharacterIterator`,
  'java.time': `InstantSource OffsetTime`,
  'java.sql': `Array BatchUpdateException ClientInfoStatus Clob ConnectionBuilder DataTruncation DriverAction
    DriverPropertyInfo JDBCType NClob ParameterMetaData PseudoColumnUsage Ref RowId RowIdLifetime
    SQLClientInfoException SQLData SQLInput SQLInvalidAuthorizationSpecException SQLOutput SQLPermission
    SQLRecoverableException SQLTransientConnectionException SQLType SQLWarning SQLXML ShardingKey
    ShardingKeyBuilder Struct Wrapper`,
  'java.util.function': ``,
  'java.util.stream': `BaseStream`,
  'java.util.regex': ``,
  'java.lang.Object': `wait/0 wait/2`,
  'java.lang.String': `contentEquals/1 copyValueOf/1 describeConstable/0 format/ formatted/ getBytes/0 getBytes/1
    getBytes/4 indexOf/1 indexOf/2 join/ lastIndexOf/1 lastIndexOf/2 replace/2 resolveConstantDesc/1
    split/1 startsWith/1 substring/1 toLowerCase/0 toUpperCase/0 valueOf/1 wait/0 wait/2`,
  'java.lang.Integer': `describeConstable/0 getInteger/1 getInteger/2 parseInt/1 parseInt/4 parseUnsignedInt/1 parseUnsignedInt/4
    resolveConstantDesc/1 toString/1 toUnsignedString/1 valueOf/1 wait/0 wait/2`,
  'java.lang.Long': `describeConstable/0 divideUnsigned/2 getLong/1 getLong/2 parseLong/1 parseLong/4 parseUnsignedLong/1
    parseUnsignedLong/4 remainderUnsigned/2 resolveConstantDesc/1 reverse/1 reverseBytes/1 toString/1
    toUnsignedString/1 valueOf/1 wait/0 wait/2`,
  'java.lang.Double': `MAX_EXPONENT MIN_EXPONENT describeConstable/0 resolveConstantDesc/1 toHexString/1 valueOf/1
    wait/0 wait/2`,
  'java.lang.Math': `IEEEremainder/2 abs/1 absExact/1 addExact/2 copySign/2 decrementExact/1 floorDiv/2 floorMod/2
    fma/3 getExponent/1 incrementExact/1 max/2 min/2 multiplyExact/2 multiplyFull/2 multiplyHigh/2
    negateExact/1 nextAfter/2 nextDown/1 nextUp/1 round/1 scalb/2 signum/1 subtractExact/2 ulp/1
    wait/0 wait/2`,
  'java.lang.System': `console/0 getLogger/1 getLogger/2 getProperty/1 getSecurityManager/0 inheritedChannel/0 load/1
    loadLibrary/1 mapLibraryName/1 runFinalization/0 setIn/1 setProperties/1 setSecurityManager/1
    wait/0 wait/2`,
  'java.io.PrintStream': `append/1 append/3 format/ print/1 printf/ println/1 wait/0 wait/2 write/1 writeBytes/1`,
  'java.util.Collection': `toArray/1`,
  'java.util.List': `listIterator/0 of/ of/0 of/10 of/2 of/3 of/4 of/5 of/6 of/7 of/8 of/9 remove/1 toArray/1`,
  'java.util.ArrayList': `listIterator/0 remove/1 toArray/1 wait/0 wait/2`,
  'java.util.Set': `of/ of/0 of/10 of/2 of/3 of/4 of/5 of/6 of/7 of/8 of/9 toArray/1`,
  'java.util.HashSet': `toArray/1 wait/0 wait/2`,
  'java.util.Map': `of/0 of/10 of/12 of/14 of/16 of/18 of/2 of/4 of/6 of/8 ofEntries/`,
  'java.util.HashMap': `wait/0 wait/2`,
  'java.util.Date': `UTC/6 setHours/1 setMinutes/1 setMonth/1 setSeconds/1 wait/0 wait/2`,
};
