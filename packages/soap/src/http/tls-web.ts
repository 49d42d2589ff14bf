import { XmlException } from '@xml/core';

export function fetchWithTls(): never {
  throw new XmlException(
    'UNSUPPORTED_RUNTIME',
    'Only Node takes "tls". Here, pass a "fetch" that has the certificate.',
  );
}
