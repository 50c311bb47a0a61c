export const contextPath = '/corner';

export default ({ get }) => [
  get('/do/locked?a=1'),
  get('/do/sameMap?a=1'),
  get('/do/streamThenPage'),
  get('/do/streamThenInclude'),
  get('/do/lostPage'),
  get('/do/lostJsp'),
  get('/both'),
  get('/param.jsp'),
  get('/variables.jsp'),
];
