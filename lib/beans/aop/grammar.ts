import type { Grammar } from '../../source/grammar';

const PROXIES = ['proxy-target-class', 'expose-proxy'];
const ADVICE = ['method', 'pointcut', 'pointcut-ref', 'arg-names'];

export const aopGrammar: Grammar = {
  name: 'aop',
  namespace: 'http://www.springframework.org/schema/aop',
  elements: {
    'aspectj-autoproxy': { doc: 'Applies the beans that are marked @Aspect.', attributes: PROXIES },
    config: {
      doc: 'Pointcuts, advisors and aspects.',
      attributes: PROXIES,
      children: ['pointcut', 'advisor', 'aspect'],
    },
    pointcut: { doc: 'A named choice of methods.', attributes: ['id', 'expression'] },
    advisor: {
      doc: 'Applies an advice bean, such as a tx:advice, to a pointcut.',
      attributes: ['id', 'advice-ref', 'pointcut', 'pointcut-ref', 'order'],
    },
    aspect: {
      doc: 'Makes methods of a plain bean into advices.',
      attributes: ['id', 'ref', 'order'],
      children: ['pointcut', 'before', 'after', 'after-returning', 'after-throwing', 'around', 'declare-parents'],
    },
    'declare-parents': {
      doc: 'Gives the beans of some types one more interface.',
      attributes: ['types-matching', 'implement-interface', 'default-impl', 'delegate-ref'],
    },
    before: { doc: 'Runs before the method.', attributes: ADVICE },
    after: { doc: 'Runs after the method, however it ends.', attributes: ADVICE },
    'after-returning': { doc: 'Runs after the method has returned.', attributes: [...ADVICE, 'returning'] },
    'after-throwing': { doc: 'Runs after the method has thrown.', attributes: [...ADVICE, 'throwing'] },
    around: { doc: 'Runs in place of the method, and may call it.', attributes: ADVICE },
    'scoped-proxy': {
      doc: "In a bean: others get a proxy for the scope's current object.",
      attributes: ['proxy-target-class'],
    },
  },
};
