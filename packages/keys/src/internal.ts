// For the other @xml packages. It follows semver, but is not for users.
export { WrongPassword } from './ciphers.js';
export { chooseEntry, describeEntries, type Entry, readEntries } from './key-store.js';
