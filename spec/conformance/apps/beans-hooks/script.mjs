export const contextPath = '/mill';

const PROFILES = `values idref depends depends-absent init number reference arguments factory scope expression parent abstract
  prototypes constructors destroy nested`;

export default ({ get }) => [
  ...['/hooks', '/wiring', '/scan', '/cart?item=rye', '/cart?item=oat', '/convert'].map((path) => get(path)),
  ...PROFILES.split(/\s+/).map((profile) => get(`/xml/${profile}`)),
];
