// For the other @xml packages. It follows semver, but is not for users.
export { checkWithExcerpts } from './validator.js';
