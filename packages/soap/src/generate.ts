export { type GenerateClientOptions, generateClient } from './generator.js';
