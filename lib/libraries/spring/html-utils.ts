import { escapeHtml4, unescapeHtml4 } from '../html-entities';

const MARKUP: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#39;',
};

/** @java org.springframework.web.util.HtmlUtils */
export class HtmlUtils {
  /** In a Unicode encoding only the five characters of markup are replaced; in another, `é` becomes `&eacute;` too. */
  static htmlEscape(text: string, encoding: string = 'ISO-8859-1'): string {
    const isEnough = encoding.startsWith('UTF-') || !/[\xa0-\u2666]/.test(text);
    return isEnough
      ? text.replace(/[<>"&']/g, (character) => MARKUP[character])
      : escapeHtml4(text).replaceAll("'", '&#39;');
  }

  static htmlEscapeDecimal(text: string, encoding?: string): string {
    return HtmlUtils.htmlEscape(text, encoding).replace(
      /&\w+;/g,
      (entity) => `&#${unescapeHtml4(entity).charCodeAt(0)};`,
    );
  }

  static htmlEscapeHex(text: string, encoding?: string): string {
    return HtmlUtils.htmlEscapeDecimal(text, encoding).replace(
      /&#(\d+);/g,
      (_, code) => `&#x${Number(code).toString(16)};`,
    );
  }

  static htmlUnescape(text: string): string {
    return unescapeHtml4(text);
  }
}

const SCRIPT_ESCAPES: Readonly<Record<string, string>> = {
  '\t': 't',
  '\n': 'n',
  '\r': 'n',
  '\r\n': 'n',
  '\f': 'f',
  '\b': 'b',
  '\v': 'v',
  '<': 'u003C',
  '>': 'u003E',
  '\u2028': 'u2028',
  '\u2029': 'u2029',
};

/** @java org.springframework.web.util.JavaScriptUtils */
export class JavaScriptUtils {
  static javaScriptEscape(text: string): string {
    return text.replace(/\r\n|["'\\/\b-\r<>\u2028\u2029]/g, (found) => `\\${SCRIPT_ESCAPES[found] ?? found}`);
  }
}
