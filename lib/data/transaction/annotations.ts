import { Import } from '../../beans/annotations';
import type { ClassLike, int } from '../../reflect/aliases';
import { annotation } from '../../reflect/annotation';
import { TransactionRegistrar } from './configuration';
import { Isolation, Propagation } from './definition';

export const Transactional = annotation<{
  value: string;
  transactionManager: string;
  propagation: Propagation;
  isolation: Isolation;
  timeout: int;
  readOnly: boolean;
  rollbackFor: ClassLike[];
  rollbackForClassName: string[];
  noRollbackFor: ClassLike[];
  noRollbackForClassName: string[];
}>(
  'org.springframework.transaction.annotation.Transactional',
  {
    value: '',
    transactionManager: '',
    propagation: Propagation.REQUIRED,
    isolation: Isolation.DEFAULT,
    timeout: -1,
    readOnly: false,
    rollbackFor: [],
    rollbackForClassName: [],
    noRollbackFor: [],
    noRollbackForClassName: [],
  },
  { alias: 'transactionManager' },
);

export const JtaTransactional = annotation<{ rollbackOn: ClassLike[]; dontRollbackOn: ClassLike[] }>(
  'javax.transaction.Transactional',
  { rollbackOn: [], dontRollbackOn: [] },
);

export const EnableTransactionManagement = annotation<{ proxyTargetClass: boolean; order: int }>(
  'org.springframework.transaction.annotation.EnableTransactionManagement',
  { proxyTargetClass: false, order: 2 ** 31 - 1 },
  { meta: () => [Import(TransactionRegistrar)] },
);
