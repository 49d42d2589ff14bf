export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // The second test also accepts objects from another realm, such as a test sandbox.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** Bytes that `new Response()` and WebCrypto take. `Uint8Array<ArrayBuffer>` would need TypeScript 5.7. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** A view of an `ArrayBuffer`. Any other value passes unchanged. */
export function viewIfBuffer<T>(value: T): Exclude<T, ArrayBuffer> | Uint8Array {
  const isBuffer = Object(value)[Symbol.toStringTag] === 'ArrayBuffer';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : (value as Exclude<T, ArrayBuffer>);
}

/** Assigns an own property, also when the key is `__proto__`. */
export function setOwn<T>(target: Record<string, T>, key: string, value: NoInfer<T>): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    target[key] = value;
  }
}

export function getOwn<T>(target: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return target && Object.hasOwn(target, key) ? target[key] : undefined;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** A copy without the keys whose value is `undefined`. */
export function withoutUndefined<T extends object>(
  fields: T,
): { [Key in keyof T]: Exclude<T[Key], undefined> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as never;
}
