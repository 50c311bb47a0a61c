import { problem } from '../../source/diagnostic';

export const collidingKeys = problem(
  'colliding-keys',
  'So many keys of a `HashMap` or `HashSet` share a bucket that it iterates in another order than in Java.',
);
