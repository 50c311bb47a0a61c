import { Exception, IllegalArgumentException } from '../lang/exceptions';

/** @java java.security.GeneralSecurityException */
export class GeneralSecurityException extends Exception {}
/** @java java.security.NoSuchAlgorithmException */
export class NoSuchAlgorithmException extends GeneralSecurityException {}
/** @java java.security.InvalidKeyException */
export class InvalidKeyException extends GeneralSecurityException {}
/** @java java.security.InvalidAlgorithmParameterException */
export class InvalidAlgorithmParameterException extends GeneralSecurityException {}
/** @java javax.crypto.NoSuchPaddingException */
export class NoSuchPaddingException extends GeneralSecurityException {}
/** @java javax.crypto.BadPaddingException */
export class BadPaddingException extends GeneralSecurityException {}
/** @java javax.crypto.IllegalBlockSizeException */
export class IllegalBlockSizeException extends GeneralSecurityException {}
/** @java java.security.InvalidParameterException */
export class InvalidParameterException extends IllegalArgumentException {}
