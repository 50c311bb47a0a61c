import { IOException, FileNotFoundException } from '../../jdk/io/exceptions';
import { Exception } from '../../jdk/lang/exceptions';

/** @java freemarker.template.TemplateException */
export class TemplateException extends Exception {}

/** @java freemarker.template.TemplateNotFoundException */
export class TemplateNotFoundException extends FileNotFoundException {}

/** @java freemarker.core.ParseException */
export class TemplateParseException extends IOException {}
