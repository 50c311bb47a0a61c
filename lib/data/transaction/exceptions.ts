import { NestedRuntimeException } from '../../beans/exceptions';

/** @java org.springframework.transaction.TransactionException */
export abstract class TransactionException extends NestedRuntimeException {}
/** @java org.springframework.transaction.CannotCreateTransactionException */
export class CannotCreateTransactionException extends TransactionException {}
/** @java org.springframework.transaction.IllegalTransactionStateException */
export class IllegalTransactionStateException extends TransactionException {}
/** @java org.springframework.transaction.NoTransactionException */
export class NoTransactionException extends TransactionException {}
/** @java org.springframework.transaction.TransactionSystemException */
export class TransactionSystemException extends TransactionException {}
/** @java org.springframework.transaction.TransactionTimedOutException */
export class TransactionTimedOutException extends TransactionException {}
/** @java org.springframework.transaction.UnexpectedRollbackException */
export class UnexpectedRollbackException extends TransactionException {}
