import { expect } from 'chai';
import { Class } from '../../../lib/reflect/class';
import { runJava, translate } from '../../support/java';

describe('Lombok', () => {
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
