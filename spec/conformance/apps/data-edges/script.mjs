export const contextPath = '/kiln';

export default ({ get }) =>
  'all returns row grouped handler stream quoted strings objects callbacks rename add all simpleInsert refused'
    .split(' ')
    .map((name) => get(`/${name}`));
