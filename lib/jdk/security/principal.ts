/** @java java.security.Principal @interface */
export abstract class Principal {
  abstract getName(): string;
}
