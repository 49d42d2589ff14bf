// For the other @xml packages. None of this is public API.
export { WrongPassword } from './ciphers.js';
export { chooseEntry, describeEntries, type Entry, readEntries } from './key-store.js';
