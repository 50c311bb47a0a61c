import type { Program } from './programs';

/** Places where JavaScript's own rules give another answer than Java's. */
export const CORNERS: readonly Program[] = [
  {
    name: 'reads an outer variable before a local of its name is declared',
    members: `static int x = 1; int y = 2; int f() { int r = y; int y = r + 1; return y + x; }`,
    run: `out(new Main().f()); int a = 1;
      Supplier<Integer> s = new Supplier<>() { public Integer get() { int b = a; int a = b + 1; return a; } };
      out(s.get());`,
    prints: ['4', '2'],
  },
  {
    name: 'takes reserved words for labels',
    run: `in: for (int i = 0; i < 3; i++) { function: for (;;) { if (i == 1) continue in; if (i == 2) break in;
        break function; } out(i); } delete: { if (true) break delete; }`,
    prints: ['0'],
  },
  {
    name: "lets an enum's constructor read its constants",
    members: `enum Level { LOW(Level.BASE), HIGH(Level.BASE * 2); static final int BASE = 10;
        static final String P = "p"; final int v; final String s; Level(int v) { this.v = v; s = P + v;
        H.ALL.add(this); } static class H { static final List<Level> ALL = new ArrayList<>(); } }`,
    run: `out(Level.HIGH.v + Level.LOW.s); out(Level.H.ALL);`,
    prints: ['20p10', '[LOW, HIGH]'],
  },
  {
    name: 'makes a nested enum on first use, with its names',
    members: `enum Lazy { A, B; static { out("static"); } Lazy() { out("ctor " + name() + ordinal() + this); } }`,
    run: `out("start"); out(Lazy.B);`,
    prints: ['start', 'ctor A0A', 'ctor B1B', 'static', 'B'],
  },
  {
    name: 'gives zeros to an initializer that reads ahead',
    members: `static class C { static int a = C.B + 1; static final int B = 5; static int c = C.d + 1; static int d = 9;
        int e = this.f + 1; int f = 3; int g = get(); int h = 4; int get() { return h + k; } final int k = 8;
        String s = t(); String u = "u"; String t() { return "" + u; } }`,
    run: `C c = new C(); out(C.a + " " + C.c + " " + c.e + " " + c.g + c.s);`,
    prints: ['6 1 1 8null'],
  },
  {
    name: 'runs what stands before a static member',
    members: `static int n; static Main mk() { out("mk"); return null; } static void hi() { out("hi"); }`,
    run: `mk().hi(); out(mk().n);`,
    prints: ['mk', 'hi', 'mk', '0'],
  },
  {
    name: 'captures a pattern variable anew in each round',
    run: `List<Supplier<String>> l = new ArrayList<>();
      for (Object o : List.of("a", "b", 1)) if (o instanceof String s) l.add(() -> s);
      l.forEach(s -> out(s.get()));`,
    prints: ['a', 'b'],
  },
  {
    name: 'keeps a pattern variable after a statement that cannot end without it',
    members: `static int f(Object o) { if (!(o instanceof String s)) { try { return 0; } finally { } } return s.length();
        } static int g(Object o) { for (; !(o instanceof Integer i); ) o = 4; return i; }`,
    run: `out(f("ab") + g("x"));`,
    prints: ['6'],
  },
  {
    name: 'wraps loop counters at the limits',
    members: `static class C { private int n = Integer.MAX_VALUE - 1; private Integer m = 0; void reset() { m = null; } }`,
    run: `C c = new C(); c.n++; c.n++; out(c.n); int k = 0;
      for (int i = Integer.MAX_VALUE - 1; i <= Integer.MAX_VALUE; i++) { if (++k > 3) break; out(i); }
      for (long j = 9007199254740991L; j < 9007199254740994L; j++) { out(j); if (++k > 10) break; }
      for (byte b = 126; b > 0; b++) out(b);
      for (int i = Integer.MIN_VALUE + 1, n = 0; i >= Integer.MIN_VALUE && n < 3; i--, n++) out(i);`,
    prints: [
      '-2147483648',
      '2147483646',
      '2147483647',
      '-2147483648',
      '9007199254740991',
      '9007199254740992',
      '9007199254740993',
      '126',
      '127',
      '-2147483647',
      '-2147483648',
      '2147483647',
    ],
  },
  {
    name: 'chooses the most specific overload',
    members: `static String f(Object o) { return "O"; } static String f(String o) { return "S"; }
      static String f(long o) { return "l"; } static String f(Integer o) { return "I"; }
      static String f(int... o) { return "v"; } static String g(double d) { return "d"; }
      static String g(float d) { return "f"; } static String g(Object d) { return "o"; }
      static <T> String h(T t) { return "T" + f(t); } static <T extends Number> String h(T t) { return "N"; }
      static String k(Collection<?> c) { return "C"; } static String k(List<?> c) { return "L"; }
      static String k(Iterable<?> c) { return "I"; } static String v(String s, Object... r) { return "so"; }
      static String v(String s, String... r) { return "ss"; } static String w(Object... r) { return "o"; }
      static String w(String... r) { return "s"; } static String c(char c) { return "c"; }
      static String c(int c) { return "i"; } static String c(char[] c) { return "a"; }`,
    run: `out(f(1) + f('c') + f((short) 1) + f(1.0) + f() + f(new int[0]) + g(1L) + g('c') + g(Integer.valueOf(1)) + h("s") + h(1) + k(new ArrayList<>()) + k(new HashSet<>()) + v("a", "b") + v("a", 1) + v("a") + w() + c((byte) 1) + c('a' + 1) + c(null));`,
    prints: ['lllOvvffoTONLCsssosssiia'],
  },
  {
    name: 'chooses an overload by what a lambda gives',
    members: `static String f(Supplier<String> s) { return "S"; } static String f(Runnable r) { return "R"; }
      static String g(ToIntFunction<String> s) { return "int"; }
      static String g(Function<String, String> r) { return "obj"; }
      static String h(IntSupplier s) { return "I"; } static String h(DoubleSupplier s) { return "D"; }
      static String h(Supplier<String> s) { return "S"; } static void nothing() { }
      static String some() { return ""; }`,
    run: `out(f(() -> "x") + f(() -> { }) + f(() -> nothing()) + f(() -> some()) + f(Main::nothing) + f(Main::some));
      out(g((String s) -> s.length()) + g((String s) -> s + "")); out(h(() -> 1) + h(() -> 1.5) + h(() -> "s"));`,
    prints: ['SRRSRS', 'intobj', 'IDS'],
  },
  {
    name: 'passes an array whole as variable arguments',
    members: `static String f(Object... a) { return a == null ? "null" : "" + a.length; }
      static void set(int... a) { a[0] = 9; } static <T> T[] arr(T... a) { return a; }
      static String s(String... a) { return a == null ? "null" : "" + a.length; }
      static double sum(double... d) { double t = 0; for (double x : d) t += x; return t; }
      static void sort(int... a) { Arrays.sort(a); }`,
    run: `out(f() + f((Object) null) + f((Object[]) null) + f(new int[2]) + f(new String[2]) + f(1, 2, 3));
      int[] a = {1}; set(a); out(a[0]); String[] n = null; out(s(n)); out(arr(1.0, 2.0)[0]); out(sum(1, 2));
      int[] b = {2, 1}; sort(b); out(b[0]); String[] q = {"a"}; Arrays.asList(q).set(0, "b"); out(q[0]);
      out(arr(q) == q);`,
    prints: ['01null123', '9', 'null', '1.0', '3.0', '1', 'b', 'true'],
  },
  {
    name: 'fails the casts that Java fails',
    members: `interface I { void f(); } static class A { }`,
    run: `Object o = 1; try { Long l = (Long) o; out(l); } catch (ClassCastException e) { out("cce1"); } o = 1L;
      try { Integer l = (Integer) o; out(l); } catch (ClassCastException e) { out("cce2"); } o = new A();
      try { I i = (I) o; out("ok"); } catch (ClassCastException e) { out("cce3"); } o = 1;
      try { double d = (double) o; out(d); } catch (ClassCastException e) { out("cce4"); } o = "s";
      try { int[] d = (int[]) o; out("ok"); } catch (ClassCastException e) { out("cce5"); } o = "ab";
      try { char c = (Character) o; out(c); } catch (ClassCastException e) { out("cce6"); } o = 2;
      out((long) (int) o); o = new Object[] {"a"}; try { String[] s = (String[]) o; out("ok"); }
      catch (ClassCastException e) { out("cce7"); }`,
    prints: ['cce1', 'cce2', 'cce3', 'cce4', 'cce5', 'cce6', '2', 'cce7'],
  },
  {
    name: 'tells a Long from an Integer',
    run: `Map<String, Object> m = new HashMap<>(); m.put("id", 1); m.put("n", 2L); out((Long) m.get("n") + 1);
      try { out((Long) m.get("id")); } catch (ClassCastException e) { out("cce"); }
      List<Long> ls = new ArrayList<>(); ls.add(3L); Object o = ls.get(0); out((Long) o); Long w = 4L; o = w;
      out((Long) o); out(o instanceof Long); out(o instanceof Integer); out(o.getClass().getSimpleName());`,
    prints: ['3', 'cce', '3', '4', 'true', 'false', 'Long'],
  },
  {
    name: 'tells wrappers apart inside an Object',
    members: `static String t(Object o) { return o instanceof Character ? "C" : o instanceof String ? "S" : o instanceof Short ? "sh" : o instanceof Byte ? "b" : o instanceof Integer ? "I" : o instanceof Long ? "L" : "?";
        }`,
    run: `out(t("a") + t(1) + t(1L)); out(t('a') + t((short) 1) + t((byte) 1));`,
    prints: ['SIL', 'Cshb'],
  },
  {
    name: 'divides by a fraction that a cast made zero',
    run: 'double d = 3; try { out(7 % (int) (d % 1e-4)); } catch (ArithmeticException e) { out(e.getMessage()); }',
    prints: ['/ by zero'],
  },
  {
    name: 'gives a wrapper its bare value back',
    members: 'static <T> T as(Object o) { return (T) o; }',
    run: `Object o = 'x'; Long n = as(2L); out(String.format("%c", o) + (o instanceof Character c ? c + 1 : 0) + (n == 2));
      out(((Object) n) instanceof Long);`,
    prints: ['x121true', 'true'],
  },
  {
    name: 'tells wrappers apart in a generic method',
    members: `static <T> String t(T o) { return o.getClass().getSimpleName(); } static <T> T id(T t) { return t; }`,
    run: `out(t(1) + t("s") + t(1.0)); out(t(1L) + t('c')); out(id('a') + 1); out(id(2L) == 2);`,
    prints: ['IntegerStringDouble', 'LongCharacter', '98', 'true'],
  },
  {
    name: 'blocks in initializers, indexes, resources and switches',
    members: `static int slow(int n) { try { Thread.sleep(1); } catch (InterruptedException e) { } return n; }
      static int S = slow(1); enum E { A(slow(2)); int v; E(int v) { this.v = v; } }
      static class B { B(int n) { out(n); } } static class C extends B { C() { super(slow(3)); } }
      static class R implements AutoCloseable { public void close() { out(slow(9)); } }
      static class It implements Iterable<Integer> { public Iterator<Integer> iterator() { return List.of(slow(5)).iterator();
        } }`,
    run: `out(S + E.A.v); new C(); int[] a = {0, 0}; a[slow(1)] += slow(4); out(a[1]);
      try (R r = new R()) { for (int i : new It()) out(i); }
      out(switch (slow(1)) { case 1 -> slow(6); default -> 0; });
      out(Optional.of(1).map(x -> slow(x) + 1).orElseGet(() -> slow(0)));
      Map<Integer, Integer> m = new HashMap<>(); out(m.computeIfAbsent(7, Main::slow));
      for (int i = slow(0); i < slow(2); i += slow(1)) out(i); Function<Integer, Integer> f = Main::slow;
      out(f.andThen(f).apply(8)); List.of(1, 2).forEach(x -> { if (x == 1) return; out(slow(x)); });`,
    prints: ['3', '3', '4', '5', '9', '6', '2', '7', '0', '1', '8', '2'],
  },
  {
    name: 'hashes and compares wrappers by their class',
    run: `out(Long.valueOf(-1).hashCode() + " " + Character.valueOf('a').hashCode() + " " + Boolean.TRUE.hashCode() + " " + Double.valueOf(1).hashCode());
      Long l = -5L; out(l.hashCode() + " " + Objects.hash(l, 'a', 1.5f) + " " + Objects.hashCode(l));
      out(new HashSet<>(List.of(-1L, 5L, -20L, 3L)));
      out(l.equals(-5) + " " + Objects.equals(l, -5) + " " + Objects.equals('a', "a")); Character c = 'a';
      out(c.compareTo('c') + " " + (c == 97) + (c + 1));`,
    prints: ['0 97 1231 1072693248', '4 1069584162 4', '[-1, -20, 3, 5]', 'false false false', '-2 true98'],
  },
  {
    name: 'works out the arguments of this(\u2026) before the fields',
    members: `static int p(String s) { out(s); return 0; }
      static class A { int a = p("a"); A() { this(p("arg")); p("A()"); } A(int x) { p("A(x)"); } }`,
    run: `new A();`,
    prints: ['arg', 'a', 'A(x)', 'A()'],
  },
  {
    name: "keeps what a superclass's constructor assigns",
    members: `static class A { A() { init(); } void init() { } }
      static class B extends A { int x; int y = 0; String s; List<String> l = new ArrayList<>(); { x++; }
        void init() { x = 5; y = 6; s = "s"; } }
      static class C { C() { setup(); } private void setup() { hook(); } void hook() { } }
      static class D extends C { int n; String t = "t"; void hook() { out(n + t); n = 3; } }`,
    run: `B b = new B(); out(b.x + " " + b.y + b.s); out(new D().n);`,
    prints: ['6 0s', '0null', '3'],
  },
  {
    name: 'initializes static fields before the first instance',
    members: `static List<String> log = new ArrayList<>(); static String note(String s) { log.add(s); return s; }
      static class P { static String a = note("P"); String i = note("p"); }
      static class Q extends P { static String b = note("Q"); String j = note("q"); }`,
    run: `new Q(); out(log);`,
    prints: ['[P, Q, p, q]'],
  },
  {
    name: 'reads a constant without initializing its class',
    members: `static final List<String> L = new ArrayList<>();
      static class A { static { L.add("A"); } static final int K = 1; static final Integer W = 2;
        static void f() { } } interface I { List<String> X = L; } static class B { static int n = L.size(); }`,
    run: `out(A.K + " " + L); A[] as = new A[1]; out(L); out(A.class.getSimpleName() + L); A.f(); out(L); out(B.n);`,
    prints: ['1 []', '[]', 'A[]', '[A]', '1'],
  },
  {
    name: 'calls equals on a lambda whose interface restates it',
    members: `interface Op { int ap(int a); default Op twice() { return a -> ap(ap(a)); } static Op id() { return a -> a;
        } boolean equals(Object o); } interface Gen { <T> T id(T t); }
      interface Sub extends Supplier<String> { String get(); }
      interface Pr extends Function<String, Integer> { default Integer apply(String s) { return go(s); }
        int go(String s); }`,
    run: `Op inc = a -> a + 1; out(inc.twice().twice().ap(0) + Op.id().ap(1)); Sub s = () -> "s";
      Supplier<String> up = s; out(up.get()); Pr p = String::length; out(Stream.of("ab").map(p).toList());
      out(inc instanceof Op); out(inc.equals(inc));`,
    prints: ['5', 's', '[2]', 'true', 'true'],
  },
  {
    name: "reads an annotation's own constant",
    members: `@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Tag { String[] value() default {};
        int n() default 1 + 2; double d() default 1; Class<?> c() default Object.class; String K = "k"; }
      @Tag(value = Tag.K + "x", d = 2) static class A { }`,
    run: `Tag t = A.class.getAnnotation(Tag.class);
      out(t.value()[0] + t.value().length + t.n() + t.d() + t.c().getSimpleName());`,
    prints: ['kx132.0Object'],
  },
  {
    name: 'accepts every way to return and to assign',
    members: `static int a(int n) { while (true) { if (n > 0) return 1; switch (n) { case 0: break; } n++; } }
      static int b(int n) { switch (n) { case 1: return 1; default: throw new Error(); } }
      static int c(int n) { l: for (;;) { for (;;) { if (n++ > 1) return n; continue l; } } }
      static int d() { do { return 1; } while (false); }
      static synchronized int e() { try (java.io.StringReader r = new java.io.StringReader("")) { return 1; } }
      static final boolean T = true; static int f() { for (; T;) { return 2; } }`,
    run: `int x; if (a(0) > 0 && (x = 2) > 0) out(x); int y; try { y = b(1); } catch (Error e) { return; } out(y);
      int z; if (y > 0) z = 1; else throw new Error(); out(z + c(0) + d() + e() + f()); String s;
      while ((s = "a") == null) { } out(s); int w; for (int i : new int[] {1}) { w = i; out(w); } final int q;
      q = 1; out(q); int u; if (y < 0) { return; } else { u = 1; } out(u);`,
    prints: ['2', '1', '8', 'a', '1', '1', '1'],
  },
  {
    name: 'lists the constants of an enum that was put off',
    members: `static int note(int n) { return n; } enum E { A(note(1)), B(2); final int v; E(int v) { this.v = v; } }
      enum F { A(note(1)); F(int v) { } } enum G { A(note(1)); G(int v) { } }`,
    run: `out(Arrays.toString(E.values())); out(EnumSet.allOf(F.class)); out(Enum.valueOf(G.class, "A"));`,
    prints: ['[A, B]', '[A]', 'A'],
  },
];
