export const contextPath = '/bakery';

const headers = { 'accept-language': 'en-US' };
// Tomcat sends what the template had written before it failed, in place of its error page.

export default ({ get }) => [
  get('/show/formMacros?q=1', { headers }),
  get('/show/errorMacros?q=1', { headers }),
  get('/show/classic?q=1', { headers }),
  get('/show/builtIns?q=1', { headers }),
  get('/show/directives?q=1', { headers }),
  get('/show/numericInterpolation?q=1', { headers }),
  get('/show/unknownBuiltIn?q=1', { headers }),
];
