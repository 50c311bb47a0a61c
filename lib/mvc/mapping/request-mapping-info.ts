import { Enum } from '../../jdk/lang/enum';
import type { JavaSet } from '../../jdk/util/collection';
import { SetView } from '../../jdk/util/interop';
import { RequestMethod } from '../http/http-method';
import { describeRoute, type Route } from './route';

/** @java org.springframework.web.servlet.mvc.condition.PatternsRequestCondition */
export class PatternsRequestCondition {
  constructor(private readonly patterns: JavaSet<string>) {}

  getPatterns(): JavaSet<string> {
    return this.patterns;
  }

  toString(): string {
    return `[${[...this.patterns].join(' || ')}]`;
  }
}

/** @java org.springframework.web.servlet.mvc.condition.RequestMethodsRequestCondition */
export class RequestMethodsRequestCondition {
  constructor(private readonly methods: JavaSet<RequestMethod>) {}

  getMethods(): JavaSet<RequestMethod> {
    return this.methods;
  }

  toString(): string {
    return `[${[...this.methods].join(' || ')}]`;
  }
}

/** A route, for apps that list their own. @java org.springframework.web.servlet.mvc.method.RequestMappingInfo */
export class RequestMappingInfo {
  readonly #route: Route;

  /** @internal */
  constructor(route: Route) {
    this.#route = route;
  }

  getPatternValues(): JavaSet<string> {
    return new SetView(new Set(this.#route.patterns));
  }

  getPatternsCondition(): PatternsRequestCondition {
    return new PatternsRequestCondition(this.getPatternValues());
  }

  getMethodsCondition(): RequestMethodsRequestCondition {
    return new RequestMethodsRequestCondition(
      new SetView(new Set(this.#route.methods.map((name) => Enum.named(RequestMethod, name)))),
    );
  }

  toString(): string {
    return describeRoute(this.#route);
  }
}
