import type { ConversionService, PropertyEditorRegistrar } from '../../beans/conversion/api';
import type { WebRequest } from '../web-request';
import type { MessageCodesResolver, Validator } from './errors';
import type { WebDataBinder } from './web-binder';

/** @java org.springframework.web.bind.support.WebBindingInitializer @interface */
export abstract class WebBindingInitializer {
  /** Up to Spring 4 it also takes the request. */
  abstract initBinder(binder: WebDataBinder, request?: WebRequest): void;
}

/** @java org.springframework.web.bind.support.ConfigurableWebBindingInitializer */
export class ConfigurableWebBindingInitializer implements WebBindingInitializer {
  #service: ConversionService | null = null;
  #codes: MessageCodesResolver | null = null;
  #registrars: readonly PropertyEditorRegistrar[] = [];
  /** @internal */
  validator: () => Validator | null = () => null;

  setConversionService(service: ConversionService | null): void {
    this.#service = service;
  }

  getConversionService(): ConversionService | null {
    return this.#service;
  }

  setValidator(validator: Validator | null): void {
    this.validator = () => validator;
  }

  getValidator(): Validator | null {
    return this.validator();
  }

  setMessageCodesResolver(resolver: MessageCodesResolver | null): void {
    this.#codes = resolver;
  }

  setPropertyEditorRegistrar(registrar: PropertyEditorRegistrar): void {
    this.#registrars = [registrar];
  }

  setPropertyEditorRegistrars(registrars: PropertyEditorRegistrar[]): void {
    this.#registrars = registrars;
  }

  /** Whether the conversion service is all that it adds to conversion. @internal */
  get isPlain(): boolean {
    return this.#registrars.length === 0 && this.constructor === ConfigurableWebBindingInitializer;
  }

  initBinder(binder: WebDataBinder): void {
    binder.setConversionService(this.#service);
    binder.defaultValidator = this.validator;
    if (this.#codes) binder.setMessageCodesResolver(this.#codes);
    for (const registrar of this.#registrars) registrar.registerCustomEditors(binder);
  }
}
