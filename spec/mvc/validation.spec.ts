import { expect } from 'chai';
import { BeanPropertyBindingResult } from '../../lib/mvc/binding/binding-result';
import { LocalValidatorFactoryBean } from '../../lib/mvc/validation/spring-validator';
import { diagnosticOf } from '../../lib/source/diagnostic';
import { contextOf, own, placeOf } from '../beans/support';

const make = (name: string, values: object) => Object.assign(new (own(name))(), values);
const messages = (bean: object, ...groups: any[]) =>
  [...new LocalValidatorFactoryBean().validate(bean, ...(groups as []))].map(
    (each) => `${each.getPropertyPath()} ${each.getMessage()}`,
  );

describe('bean validation, from TypeScript', () => {
  before(() =>
    contextOf(
      '',
      `export class Wrong { @NotBlank() age: int = 1; }
    export class Pet { @NotBlank() name?: string; @Valid() owner?: Owner; }
    export class Owner {
      @Size({ max: 1 }) @Valid() pets: Pet[] = [];
      @Each(Email()) mails = new Set<string>();
      @Past() born?: Date;
      @Max({ value: 3, message: '\${validatedValue} is over {value}' }) weight: number = 0;
    }
    export class FreeValidator implements ConstraintValidator<unknown, string> {
      async isValid(name: string, context: ConstraintValidatorContext) {
        await new Promise((resolve) => setTimeout(resolve));
        context.buildConstraintViolationWithTemplate(name + ' is taken').addConstraintViolation();
        return false;
      }
    }
    export const Free = annotation<{ message: string }>('app.Free', { message: 'taken' }, { meta: () => [Constraint({ validatedBy: FreeValidator })] });
    export class Account { @Free() name = ''; }`,
    ),
  );

  it("checks JavaScript's own values, and ends at a circle", () => {
    const owner = make('Owner', { mails: new Set(['a@b', 'c']), born: new Date(2999, 0), weight: 3.5 });
    owner.pets = [make('Pet', { name: 'Rex', owner }), make('Pet', {})];
    expect(messages(owner)).to.eql([
      'pets size must be between 0 and 1',
      'mails[].<iterable element> must be a well-formed email address',
      'born must be a past date',
      'weight 3.5 is over 3',
      'pets[1].name must not be blank',
    ]);
  });

  it("waits for an async validator, and never evaluates a client's text", async () => {
    const account = make('Account', { name: '${1 + 1}' });
    const errors = new BeanPropertyBindingResult(account, 'account');
    await new LocalValidatorFactoryBean().validate(account, errors);
    expect([...errors.getFieldErrors('name')].map((each) => each.getDefaultMessage())).to.eql([
      'taken',
      '${1 + 1} is taken',
    ]);
  });

  it('points at a constraint on the wrong type', () => {
    try {
      messages(make('Wrong', {}));
      expect.fail();
    } catch (error) {
      const diagnostic = diagnosticOf(error)!;
      expect([diagnostic.code, placeOf(diagnostic), diagnostic.help]).to.eql([
        'misplaced-constraint',
        'all.ts:2',
        'use @NotNull',
      ]);
    }
  });
});
