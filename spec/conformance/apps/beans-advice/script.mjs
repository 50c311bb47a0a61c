export const contextPath = '/mill';

export default ({ get }) => ['/aspect', '/parents', '/pointcuts', '/tasks', '/tasks/xml'].map((path) => get(path));
