const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Classes that need no import. One that the catalogue lacks is unsupported, rather than a slip of the user's. */
export const JAVA_LANG = words(`
  AbstractMethodError Appendable ArrayStoreException AssertionError AutoCloseable ClassLoader Cloneable Deprecated
  EnumConstantNotPresentException FunctionalInterface IllegalAccessError IllegalMonitorStateException
  IllegalThreadStateException InheritableThreadLocal InstantiationError InternalError LinkageError Module
  NoSuchFieldError NoSuchMethodError OutOfMemoryError Override Package Process ProcessBuilder ProcessHandle Readable
  Record Runtime RuntimePermission SafeVarargs SecurityException SecurityManager StackTraceElement StackWalker
  StrictMath SuppressWarnings Thread ThreadDeath ThreadGroup ThreadLocal TypeNotPresentException UnknownError
  UnsatisfiedLinkError VirtualMachineError Void`);

export const LOMBOK_ANNOTATIONS = words(`
  AccessLevel Accessors AllArgsConstructor Builder Cleanup CommonsLog Data EqualsAndHashCode Getter Log Log4j Log4j2
  NoArgsConstructor NonNull RequiredArgsConstructor Setter Singular Slf4j SneakyThrows Synchronized ToString Value With`);

/** Annotations that only a compiler or a reader looks at. */
export const WITHOUT_EFFECT =
  /^(java\.lang\.(annotation\.)?\w+|(org\.jetbrains|com\.sun\.istack|edu\.umd|io\.swagger|springfox)\..*|.*\.(Generated|Nonnull|NonNull|Nullable|Serial))$/;

/** Annotations that keep callers out: to drop one would open a door. */
export const GUARDS =
  /^(org\.springframework\.security|org\.apache\.shiro|(javax|jakarta)\.annotation\.security|cn\.dev33)\.|\.ServletSecurity$|^(Pre|Post)Authorize$|^Secured$|^Requires[A-Z]/;
