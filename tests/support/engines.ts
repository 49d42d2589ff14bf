import { libxml2Engine } from '@xml/validator/libxml2';
import { libxmljs2Engine } from '@xml/validator/libxmljs2';
import { available } from './index.ts';

function isCompiled() {
  try {
    libxmljs2Engine.compile(['<schema xmlns="http://www.w3.org/2001/XMLSchema"/>']);
    return true;
  } catch (error) {
    if (error.code !== 'INVALID_OPTION') throw error;
    return false;
  }
}

// The addon is compiled for one version of Node, so the run on a second version leaves it out.
const hasNative =
  !process.env.XML_TEST_NO_ADDON && available(isCompiled(), 'libxmljs2, compiled (see CONTRIBUTING.md)');

export const engines = [
  ['our own engine', undefined],
  ['libxml2-wasm', libxml2Engine],
  ...(hasNative ? [['libxmljs2', libxmljs2Engine]] : []),
];
