import { RuntimeException } from '../../jdk/lang/exceptions';

/** @java org.thymeleaf.exceptions.TemplateEngineException */
export class TemplateEngineException extends RuntimeException {}

/** @java org.thymeleaf.exceptions.TemplateProcessingException */
export class TemplateProcessingException extends TemplateEngineException {}

/** @java org.thymeleaf.exceptions.TemplateInputException */
export class TemplateInputException extends TemplateProcessingException {}
