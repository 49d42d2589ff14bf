// What `require('xml-toolkit')` gives. The validator's engine needs top-level await, which `require` refuses.
export * from '@xml/c14n';
export * from '@xml/compat';
export * from '@xml/core';
export * from '@xml/decoder';
export * from '@xml/document';
export * from '@xml/encoder';
export * from '@xml/fluent';
export * from '@xml/service';
export * from '@xml/signature';
export * from '@xml/xpath';
