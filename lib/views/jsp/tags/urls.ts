import { canonicalCharset, encode } from '../../../source/charsets';
import { unsupported } from '../../../source/problems';
import { JspTagException } from '../api';
import { type Page, PageEnded } from '../page';
import { type Steps, type TagLibrary, wait } from '../tag';
import { deliver, trimmedBody, VARIABLE, type Variable } from './shared';

const ABSOLUTE = /^[a-z\d+.-]*:/i;

class Parameters {
  readonly pairs: string[] = [];
}

/** JSTL has an encoder of its own, with small hexadecimal letters. */
function encodeParameter(page: Page, text: string): string {
  const chosen = canonicalCharset(page.response.getCharacterEncoding()) ?? 'UTF-8';
  const charset = chosen === 'ISO-8859-1' && /[^\0-\xff]/.test(text) ? 'UTF-8' : chosen;
  return text
    .replace(/[^\w.!~*'() -]+/g, (run) => encode(run, charset).toString('hex').replace(/../g, '%$&'))
    .replaceAll(' ', '+');
}

/** The tag's parameters go before those that the URL already has. */
function* withParameters(page: Page, url: string): Steps<string> {
  const parameters = new Parameters();
  yield* page.body(parameters);
  const query = parameters.pairs.join('&');
  if (!query) return url;
  return url.includes('?') ? url.replace('?', () => `?${query}&`) : `${url}?${query}`;
}

function inContext(page: Page, url: string, context: string | undefined): string {
  if (ABSOLUTE.test(url)) return url;
  if (context === undefined) return url.startsWith('/') ? page.request.getContextPath() + url : url;
  if (!context.startsWith('/') || !url.startsWith('/'))
    throw new JspTagException('with a context, both it and the URL must begin with /');
  return context.replace(/\/$/, '') + url;
}

export const urlTags: TagLibrary = {
  url: {
    attributes: { value: 'string', context: 'string', ...VARIABLE },
    required: ['value'],
    *run(page, attributes: Variable & { value: string; context?: string }) {
      deliver(page, attributes, yield* withParameters(page, inContext(page, attributes.value, attributes.context)));
    },
  },
  redirect: {
    attributes: { url: 'string', context: 'string' },
    required: ['url'],
    *run(page, { url, context }: { url: string; context?: string }) {
      page.response.sendRedirect(yield* withParameters(page, inContext(page, url, context)));
      throw new PageEnded();
    },
  },
  import: {
    attributes: { url: 'string', charEncoding: 'string', ...VARIABLE },
    required: ['url'],
    blocks: true,
    *run(page, attributes: Variable & { url: string; charEncoding?: string }) {
      const { url, charEncoding } = attributes;
      if (ABSOLUTE.test(url))
        throw unsupported('only paths of this app can be imported', {
          help: 'fetch it in a controller, and put the text in the model',
        });
      deliver(
        page,
        attributes,
        yield* wait(page.fetch(yield* withParameters(page, url), canonicalCharset(charEncoding || 'UTF-8'))),
      );
    },
  },
  param: {
    attributes: { name: 'string', value: 'string' },
    required: ['name'],
    *run(page, { name, value }: { name: string; value?: string }) {
      const parameters = page.enclosing(Parameters);
      if (!parameters) throw new JspTagException('it must stand in a url, an import or a redirect tag');
      value ??= yield* trimmedBody(page);
      if (name) parameters.pairs.push(`${encodeParameter(page, name)}=${encodeParameter(page, value)}`);
    },
  },
};
