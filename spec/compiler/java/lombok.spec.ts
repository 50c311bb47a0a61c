import { join } from 'node:path';
import { expect } from 'chai';
import { Class } from '../../../lib/reflect/class';
import { folderWith } from '../../support/files';
import { runJava, translate } from '../../support/java';
import type { Program } from './programs';

/** With what they print under Lombok itself. */
const PROGRAMS: readonly Program[] = [
  {
    name: 'builds a subclass with @SuperBuilder',
    members: `@lombok.Data @lombok.experimental.SuperBuilder(toBuilder = true) @lombok.NoArgsConstructor static abstract class Base { private Long id;
        @lombok.Builder.Default private int version = 1; }
      @lombok.Getter @lombok.ToString(callSuper = true) @lombok.experimental.SuperBuilder(toBuilder = true) static class Pet extends Base { private String name;
        @lombok.Singular private List<String> tags; }
      @lombok.Getter @lombok.ToString(callSuper = true) @lombok.experimental.SuperBuilder(toBuilder = true) static class Cat extends Pet { private final double weight;
        }`,
    run: `Cat cat = Cat.builder().id(1L).name("a").tag("t").weight(2).build(); out(cat);
      out(cat.toBuilder().version(3).weight(4).build()); Pet.PetBuilder<?, ?> b = Pet.builder();
      out(b.id(2L).name("p").build().getName());`,
    prints: [
      'Main.Cat(super=Main.Pet(super=Main.Base(id=1, version=1), name=a, tags=[t]), weight=2.0)',
      'Main.Cat(super=Main.Pet(super=Main.Base(id=1, version=3), name=a, tags=[t]), weight=4.0)',
      'p',
    ],
  },
  {
    name: 'builds through a constructor or a method',
    members: `@lombok.ToString static class A { String n; int k = 5; @lombok.Builder A(String n) { this.n = n + "!"; } }
      @lombok.ToString static class B { int n; @lombok.Builder static B of(int half) { B b = new B();
        b.n = half * 2; return b; } }`,
    run: `out(A.builder().n("a").build()); out(B.builder().half(2).build());`,
    prints: ['Main.A(n=a!, k=5)', 'Main.B(n=4)'],
  },
  {
    name: 'has field defaults, withers and lazy getters',
    members: `@lombok.Data @lombok.experimental.FieldDefaults(level = lombok.AccessLevel.PRIVATE, makeFinal = true) static class A { String n;
        int k; }
      @lombok.Value @lombok.With @lombok.Builder(toBuilder = true) static class V { String s;
        @lombok.Builder.Default int n = 4; }
      @lombok.Data @lombok.Builder @lombok.NoArgsConstructor @lombok.AllArgsConstructor static class R<T> { private T data;
        private Boolean isOk; private boolean isNew; private String uName;
        @lombok.Builder.Default private List<String> l = new ArrayList<>(); }
      static class Z { @lombok.Getter(lazy = true) private final String v = make(); String make() { out("make");
        return "v"; } }`,
    run: `out(new A("a", 1)); out(V.builder().s("s").build().withN(2).toBuilder().s("t").build());
      R<Double> r = R.<Double>builder().data(1.0).isOk(true).isNew(true).build(); r.setNew(false);
      r.setUName("u"); out(r + " " + r.getIsOk() + r.isNew() + new R<>().getL()); Z z = new Z(); out("before");
      out(z.getV() + z.getV());`,
    prints: [
      'Main.A(n=a, k=1)',
      'Main.V(s=t, n=2)',
      'Main.R(data=1.0, isOk=true, isNew=false, uName=u, l=[]) truefalse[]',
      'before',
      'make',
      'vv',
    ],
  },
];

describe('Lombok', () => {
  for (const { name, members, run, prints } of PROGRAMS) {
    it(name, async () => expect(await runJava(run, members)).to.eql(prints));
  }

  it('follows lombok.config, and names a setting that it cannot', async () => {
    const folder = folderWith({ 'lombok.config': 'lombok.accessors.chain = true\nlombok.toString.callSuper = call' });
    const [{ code, warnings }] = await translate({
      [join(folder, 'a', 'A.java')]: '@lombok.Data class A { private int n; }',
    });
    expect(code).to.include('setN(n: int): A');
    expect(warnings.map(({ code, at }) => [code, at?.line])).to.eql([['unsupported', 2]]);
  });

  it('builds, with zeros for what is left out', async () => {
    const pet =
      '@lombok.Data @lombok.Builder @lombok.NoArgsConstructor @lombok.AllArgsConstructor static class Pet { private String name; private double weight = 2; }';
    expect(await runJava('out(Pet.builder().name("a").build()); out(new Pet());', pet)).to.eql([
      'Main.Pet(name=a, weight=0.0)',
      'Main.Pet(name=null, weight=2.0)',
    ]);
  });

  it('gives reflection the accessors that the code no longer spells out', async () => {
    await runJava('', '@lombok.Getter @lombok.Setter static class Pet { private String name; }');
    const type = Class.forName('Main$Pet');
    const pet = type.instantiate() as { getName(): string; setName(name: string): void };
    pet.setName('a');
    expect([pet.getName(), type.methods.map(({ name }) => name)]).to.eql(['a', ['getName', 'setName']]);
  });

  it('lets an accessor implement an interface, and be overridden', async () => {
    const members = `interface Named { String getName(); }
      @lombok.Data static class Pet implements Named { private String name = "pet"; }
      @lombok.Data static class Toy { private String name = "toy"; }
      static class Ball extends Toy { public String getName() { return "round " + super.getName(); } }`;
    expect(
      await runJava('Named pet = new Pet(); Toy toy = new Ball(); out(pet.getName()); out(toy.getName());', members),
    ).to.eql(['pet', 'round toy']);
  });

  it('lets a subclass hide a field and its accessors', async () => {
    const members =
      '@lombok.Data static class Base { private int id = 1; } @lombok.Data static class Child extends Base { private int id = 2; }';
    expect(
      await runJava(
        'Base child = new Child(); child.setId(3); out(child.getId() + " " + child + new Base().getId());',
        members,
      ),
    ).to.eql(['3 Main.Child(id=3)1']);
  });

  it('carries annotations over to what it adds', async () => {
    const [{ code }] = await translate({
      'A.java': `import lombok.*; import org.springframework.beans.factory.annotation.Autowired;
        @RequiredArgsConstructor(onConstructor = @__(@Autowired())) class A { final A a; @Setter(onMethod_ = {@Autowired}) A b; }`,
    });
    expect(code).to.include('@Autowired()\nexport class A').and.include('@Autowired()\nsetB(');
  });

  it('gives an enum its constructor and getters', async () => {
    const members =
      '@lombok.Getter @lombok.AllArgsConstructor enum Code { OK(200, "fine"); private final int code; private String text; }';
    expect(await runJava('out(Code.OK.getCode() + Code.OK.getText());', members)).to.eql(['200fine']);
  });
});
