import type { Grammar } from '../../source/grammar';

export const TX_GRAMMAR: Grammar = {
  name: 'spring-tx',
  namespace: 'http://www.springframework.org/schema/tx',
  elements: {
    'annotation-driven': {
      doc: 'Runs the @Transactional methods of the beans in this context in transactions.',
      attributes: ['transaction-manager', 'proxy-target-class', 'order', 'mode'],
    },
    advice: {
      doc: 'An advice for <aop:advisor> that runs methods in transactions, by their names.',
      attributes: ['id', 'transaction-manager'],
      children: ['attributes'],
    },
    attributes: { doc: 'The rules of an advice. The longest name that matches wins.', children: ['method'] },
    method: {
      doc: 'The transaction of the methods whose name matches, with * as a wildcard.',
      attributes: ['name', 'propagation', 'isolation', 'timeout', 'read-only', 'rollback-for', 'no-rollback-for'],
    },
  },
};
