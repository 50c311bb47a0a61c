import { CORNERS } from './corners';

export interface Program {
  name: string;
  members?: string;
  run: string;
  prints: string[];
}

/** Small programs with what a JDK prints for them. spec/differential/compare.ts holds them to that. */
export const PROGRAMS: readonly Program[] = [
  ...CORNERS,
  {
    name: 'works out the target of a compound assignment once',
    members: 'int n; static Main one = new Main(); static int calls; static Main next() { calls++; return one; }',
    run: 'next().n += 5; next().n++; int[] a = {1, 2}; int i = 0; a[i++] += a[i]--; out(one.n + " " + calls + " " + a[0] + a[1]);',
    prints: ['6 2 31'],
  },
  {
    name: 'takes a name in parentheses before a sign for a value, not a cast',
    run: 'int a = 2, b = 3; out((Integer.MAX_VALUE) + a * b); out(2 * (a) - b); out((int) -a);',
    prints: ['-2147483643', '1', '-2'],
  },
  {
    name: 'takes the names of Object.prototype for plain names',
    members: 'static int size(byte... bytes) { return new String(bytes).length(); }',
    run: 'int valueOf = Integer.valueOf("4"); long constructor = Long.valueOf(valueOf) + 1; out(constructor + size((byte) 65, (byte) 66));',
    prints: ['7'],
  },
  {
    name: 'initializes a nested class and its superclass before the first instance',
    members:
      'static class P { static { out("P"); } } static class Q extends P { static { out("Q"); } Q() { out("new"); } }',
    run: 'out("start"); new Q(); new Q();',
    prints: ['start', 'P', 'Q', 'new', 'new'],
  },
  {
    name: "makes no reserved word of a class's name",
    members: 'class In { int x = 1; class Deep { int y = x + 1; } } static class Case { }',
    run: 'out(new Main().new In().new Deep().y); Stream.of(new Case()).map(Objects::nonNull).forEach(Main::out);',
    prints: ['2', 'true'],
  },
  {
    name: 'gives way in a loop that waits for another thread',
    members: 'static volatile boolean done;',
    run: 'Thread t = new Thread(() -> done = true); t.start(); while (!done); while (t.isAlive()) { } out(done);',
    prints: ['true'],
  },
  {
    name: 'nests member classes in a local class',
    run: `class Outer { int n = 1; class Inner { class Deep { int all() { return Outer.this.n; } } } }
      out(new Outer().new Inner().new Deep().all());`,
    prints: ['1'],
  },
  {
    name: 'appends to a string that is null',
    run: 'String s = null, t = null; s += t; s += 1 + 2; s += \'c\'; s += 1f; out(s); out("$" + "{" + s.length() + "}\\\\" + "`");',
    prints: ['nullnull3c1.0', '${13}\\`'],
  },
  {
    name: 'tells constructors apart when the argument is null',
    members: `static class Failure extends RuntimeException {
        Failure(String text) { super("text " + text); }
        Failure(Throwable cause) { super("cause " + cause); }
        Failure(int... codes) { this("" + codes.length); }
      }
      static class Deeper extends Failure { Deeper() { super((Throwable) null); } }`,
    run: 'out(new Failure((String) null).getMessage()); out(new Deeper().getMessage()); out(new Failure(1, 2).getMessage()); out(new Failure((Throwable) null) { }.getMessage());',
    prints: ['text null', 'cause null', 'text 2', 'cause null'],
  },
  {
    name: 'returns from a constructor that another calls',
    members: 'Main(int n) { if (n > 0) return; out("zero"); } Main() { this(1); out("after"); }',
    run: 'new Main(); new Main(0);',
    prints: ['after', 'zero'],
  },
  {
    name: 'initializes a holder class on first use',
    members:
      'static class Holder { static final Main ONE = make(); } static Main make() { out("made"); return new Main(); }',
    run: 'out("start"); out(Holder.ONE == Holder.ONE);',
    prints: ['start', 'made', 'true'],
  },
  {
    name: 'reaches outer instances through anonymous classes and lambdas',
    members: `String name = "outer";
      class Inner { String name = "inner"; Supplier<String> deep = new Supplier<String>() {
        public String get() { Supplier<String> s = () -> new Object() { public String toString() { return name + Main.this.name; } }.toString(); return s.get(); } }; }`,
    run: 'out(new Main().new Inner().deep.get());',
    prints: ['innerouter'],
  },
  {
    name: 'lets one method implement overloads of two interfaces',
    members: `interface A { String f(int n); } interface B { String f(String s); String f(int n); }
      static class Base { public String f(int n) { return "int"; } }
      static class Both extends Base implements B, A { public String f(String s) { return "text"; } }`,
    run: 'A a = new Both(); B b = new Both(); out(a.f(1) + b.f(1) + b.f(""));',
    prints: ['intinttext'],
  },
  {
    name: 'overrides one overload of a library class',
    members: `static class Counting extends java.io.OutputStream { int count; public void write(int b) { count += b; } }
      static class Loud extends ArrayList<String> { public boolean add(String s) { return super.add(s + "!"); } }`,
    run: 'Counting c = new Counting(); c.write(new byte[] {1, 2}); c.write(4); out(c.count); List<String> l = new Loud(); l.add("a"); l.add(0, "b"); out(l);',
    prints: ['7', '[b, a!]'],
  },
  {
    name: "iterates the program's own Iterable",
    members: `static class Down implements Iterable<Integer> { public Iterator<Integer> iterator() {
        return new Iterator<Integer>() { int n = 3; public boolean hasNext() { return n > 0; } public Integer next() { return n--; } }; } }`,
    run: 'double sum = 0; for (double n : new Down()) sum += n / 2; out(sum); new Down().forEach(Main::out);',
    prints: ['3.0', '3', '2', '1'],
  },
  {
    name: 'infers through collectors and comparators',
    members: 'record Item(String kind, int count, double price) {}',
    run: `List<Item> items = Arrays.asList(new Item("a", 7, 1), new Item("b", 3, 2), new Item("a", 2, 4));
      out(items.stream().collect(Collectors.groupingBy(Item::kind, TreeMap::new, Collectors.summingInt(i -> i.count() / 2))).firstEntry().getValue() / 3);
      out(items.stream().sorted(Comparator.comparing(Item::kind).thenComparing(i -> -i.price())).map(Item::price).collect(Collectors.toList()));
      out(items.stream().collect(Collectors.toMap(Item::kind, Item::price, Double::sum)).get("a") / 2);
      out(Optional.of(items).map(List::size).orElse(0) / 2);`,
    prints: ['1', '[4.0, 1.0, 2.0]', '2.5', '1'],
  },
  {
    name: 'blocks in a constructor, a comparator, toString and forEach',
    members: `static int slow(int n) { try { Thread.sleep(1); } catch (InterruptedException e) { } return n; }
      int n = slow(4); public String toString() { return "n" + slow(n); }`,
    run: `List<Integer> list = new ArrayList<>(Arrays.asList(2, 1)); list.sort((a, b) -> slow(a) - slow(b));
      list.forEach(n -> out(slow(n))); out(new Main()); out(list.stream().map(Main::slow).count());`,
    prints: ['1', '2', 'n4', '2'],
  },
  {
    name: 'keeps others out of a synchronized block that blocks',
    members:
      'static int total; static synchronized void add() throws Exception { int seen = total; Thread.sleep(2); total = seen + 1; }',
    run: `Runnable work = () -> { try { add(); } catch (Exception e) { } };
      Thread a = new Thread(work), b = new Thread(work); a.start(); b.start(); a.join(); b.join(); out(total);`,
    prints: ['2'],
  },
];
