import { Exception, IllegalStateException, RuntimeException } from '../../lang/exceptions';

/** @java java.util.concurrent.ExecutionException */
export class ExecutionException extends Exception {}
/** @java java.util.concurrent.TimeoutException */
export class TimeoutException extends Exception {}
/** @java java.util.concurrent.CancellationException */
export class CancellationException extends IllegalStateException {}
/** @java java.util.concurrent.CompletionException */
export class CompletionException extends RuntimeException {}
/** @java java.util.concurrent.RejectedExecutionException */
export class RejectedExecutionException extends RuntimeException {}
/** @java java.util.concurrent.BrokenBarrierException */
export class BrokenBarrierException extends Exception {}
