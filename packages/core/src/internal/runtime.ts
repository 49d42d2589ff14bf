// Helpers for JavaScript and its engine. For the other @xml packages.
export { fromHex, toHex } from '../runtime/hex.js';
export { keepShapes } from '../runtime/keep-shapes.js';
export {
  type Bytes,
  concatBytes,
  getOwn,
  isBytes,
  isPlainObject,
  setOwn,
  viewIfBuffer,
  withoutUndefined,
} from '../runtime/objects.js';
export { detached, interned, SHORTEST_VIEW } from '../runtime/strings.js';
