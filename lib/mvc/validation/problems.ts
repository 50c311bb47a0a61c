import { problem } from '../../source/diagnostic';

export const misplacedConstraint = problem(
  'misplaced-constraint',
  'A validation constraint stands on a type that it cannot check.',
);
