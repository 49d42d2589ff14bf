// The parts of node-forge that we load. Its main module would bring TLS, RSA and a random generator along.
declare module 'node-forge/lib/forge.js' {
  /** Data is a string with one character for each byte. */
  interface Buffer {
    getBytes(): string;
  }
  interface Digest {
    readonly blockLength: number;
    start(): Digest;
    update(data: string): Digest;
    digest(): Buffer;
  }
  interface Cipher {
    readonly output: Buffer;
    update(data: Buffer): void;
    finish(unpad: () => boolean): boolean;
  }
  const forge: {
    md: Record<'md5' | 'sha1' | 'sha256' | 'sha384' | 'sha512', { create(): Digest }>;
    util: { createBuffer(data: string): Buffer };
    cipher: { createDecipher(name: string, key: string): Cipher & { start(options: { iv: string }): void } };
    rc2: { createDecryptionCipher(key: string, bits: number): Cipher & { start(iv: string): void } };
  };
  export default forge;
}
