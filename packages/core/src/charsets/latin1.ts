const BLOCK = 8192;

/** Turns each code into the character of that number. `TextDecoder` would read windows-1252 instead. */
export function decodeLatin1(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < codes.length; start += BLOCK) {
    text += Reflect.apply(String.fromCharCode, null, codes.subarray(start, start + BLOCK));
  }
  return text;
}

/** The inverse. The caller has made sure that no character is above U+00FF. */
export function encodeLatin1(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(decodeLatin1(bytes));
}
