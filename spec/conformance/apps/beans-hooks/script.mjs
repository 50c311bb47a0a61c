export const contextPath = '/mill';

const PROFILES = `values idref depends depends-absent init number reference arguments factory scope expression parent abstract
  prototypes constructors destroy nested`;
const MISTAKES = 'Absent Unnamed Untyped WrongType NoNumber NoKey Throwing Starting TwoWays Circle NoFile';

export default ({ get }) => [
  ...['/hooks', '/wiring', '/scan', '/cart?item=rye', '/cart?item=oat', '/convert', '/everyday', '/expressions'].map((path) => get(path)),
  ...PROFILES.split(/\s+/).map((profile) => get(`/xml/${profile}`)),
  ...MISTAKES.split(' ').map((name) => get(`/mistake/${name}`)),
];
