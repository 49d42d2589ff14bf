export { type GenerateOptions, generateModule } from './generator/module.js';
