export const contextPath = '/mill';

export default ({ get }) => [get('/values'), get('/config'), get('/stone/advised'), get('/stone/aspect'), get('/wrapper')];
