export const contextPath = '/choir';

export default ({ get }) => [
  get('/filled/errorsWithoutObject'),
  get('/filled/options'),
  get('/filled/textAsItems'),
  get('/filled/ticks'),
  get('/filled/absentItems'),
  get('/filled/attributes'),
  get('/filled/nestedPaths'),
  get('/filled/messages'),
  get('/filled/urls'),
  get('/filled/evaluation'),
  get('/filled/evaluationOfAbsent'),
  get('/filled/expressions'),
];
