export * from '@xml/validator';
export * from './without-validator.js';
