import { escapeHtml4, unescapeHtml4 } from '../html-entities';
import { quoting } from '../json/text';

const quoteAscii = quoting('\\x80-\\uffff');
const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** @java org.apache.commons.lang3.StringEscapeUtils */
export class StringEscapeUtils {
  static escapeHtml4(value: string | null): string | null {
    return value && escapeHtml4(value);
  }

  static unescapeHtml4(value: string | null): string | null {
    return value && unescapeHtml4(value);
  }

  static escapeXml(value: string | null): string | null {
    return value && value.replace(/[<>&"']/g, (each) => (each === "'" ? '&apos;' : escapeHtml4(each)));
  }

  static escapeJava(value: string | null): string | null {
    return value && quoteAscii(value).slice(1, -1);
  }

  static escapeJson(value: string | null): string | null {
    return value && StringEscapeUtils.escapeJava(value)!.replaceAll('/', '\\/');
  }

  static escapeEcmaScript(value: string | null): string | null {
    return value && StringEscapeUtils.escapeJson(value)!.replaceAll("'", "\\'");
  }

  static unescapeJava(value: string | null): string | null {
    return (
      value &&
      value.replace(/\\(?:u+([\da-fA-F]{4})|([^]?))/g, (_, hex?: string, letter = '') =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : (CONTROLS[letter as string] ?? letter),
      )
    );
  }

  static escapeXml10(value: string | null): string | null {
    return StringEscapeUtils.escapeXml(value && value.replace(/[\0-\b\v\f\x0e-\x1f]/g, ''));
  }

  static escapeCsv(value: string | null): string | null {
    return value && /[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  }
}

/** @java org.apache.commons.lang.StringEscapeUtils */
export class Lang2StringEscapeUtils extends StringEscapeUtils {
  static escapeHtml(value: string | null): string | null {
    return value && escapeHtml4(value).replace(/[\x80-\uffff]/g, (each) => `&#${each.charCodeAt(0)};`);
  }

  static unescapeHtml(value: string | null): string | null {
    return StringEscapeUtils.unescapeHtml4(value);
  }

  static escapeJavaScript(value: string | null): string | null {
    return StringEscapeUtils.escapeEcmaScript(value);
  }

  static escapeSql(value: string | null): string | null {
    return value && value.replaceAll("'", "''");
  }
}
