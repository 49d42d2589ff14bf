const OASIS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-';

export const WSSE = `${OASIS}wssecurity-secext-1.0.xsd`;
export const WSU = `${OASIS}wssecurity-utility-1.0.xsd`;
export const X509_TOKEN = `${OASIS}x509-token-profile-1.0#X509v3`;
export const X509_PATH_TOKEN = `${OASIS}x509-token-profile-1.0#X509PKIPathv1`;
export const BASE64_TOKEN = `${OASIS}soap-message-security-1.0#Base64Binary`;

export const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
