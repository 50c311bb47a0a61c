import { RuntimeException } from '../jdk/lang/exceptions';

/** @java javax.el.ELException */
export class ELException extends RuntimeException {}

/** @java javax.el.PropertyNotFoundException */
export class PropertyNotFoundException extends ELException {}

/** @java org.springframework.expression.ExpressionException */
export class ExpressionException extends RuntimeException {}

/** @java org.springframework.expression.EvaluationException */
export class EvaluationException extends ExpressionException {}

/** @java org.springframework.expression.spel.SpelEvaluationException */
export class SpelEvaluationException extends EvaluationException {}

/** @java org.apache.ibatis.ognl.OgnlException */
export class OgnlException extends RuntimeException {}
