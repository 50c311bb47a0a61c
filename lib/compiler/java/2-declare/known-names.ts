import { JDK_GAPS } from './jdk-gaps';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const AFTER_17 =
  /^((get|add|remove)(First|Last)|reversed|clamp|ceil[A-Z]\w+|new[A-Z]\w+|indexOf|splitWithDelimiters|Sequenced\w+)$/;

/** Whether Java has nothing of that name, or no such method with that many parameters, in a package or class that lacks it here. */
export function isNoGap(owner: string, name: string, count?: number): boolean {
  const pattern = `(^|\\s)${name.replaceAll('$', '\\$')}(/(${count ?? '\\d'})?)?(\\s|$)`;
  return JDK_GAPS[owner] !== undefined && !AFTER_17.test(name) && !new RegExp(pattern).test(JDK_GAPS[owner]);
}

export const LOMBOK_ANNOTATIONS = words(`
  AccessLevel Accessors AllArgsConstructor Builder Cleanup CommonsLog Data EqualsAndHashCode FieldDefaults SuperBuilder Getter Log Log4j Log4j2
  NoArgsConstructor NonNull RequiredArgsConstructor Setter Singular Slf4j SneakyThrows Synchronized ToString Value With`);

/** Annotations that only a compiler or a reader looks at. */
export const WITHOUT_EFFECT =
  /^(java\.lang\.(annotation\.)?\w+|(org\.jetbrains|com\.sun\.istack|edu\.umd|io\.swagger|springfox)\..*|.*\.(Generated|Nonnull|NonNull|Nullable|Serial))$/;

/** Annotations that keep callers out: to drop one would open a door. */
export const GUARDS =
  /^(org\.springframework\.security|org\.apache\.shiro|(javax|jakarta)\.annotation\.security|cn\.dev33)\.|\.ServletSecurity$|^(Pre|Post)Authorize$|^Secured$|^Requires[A-Z]/;
