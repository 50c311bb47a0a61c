export const contextPath = '/mill';

export default ({ get }) =>
  `plugins sealed constructed cursor batch cached counted messages batches results metaData proxyBean scopes lambdas
   events sql`
    .split(/\s+/)
    .map((name) => get(`/${name}`));
