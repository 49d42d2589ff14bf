// Making and placing errors. For the other @xml packages.
export {
  createIssue,
  describeValue,
  messageOf,
  printable,
  quote,
  withoutControls,
  withPlace,
  type XmlPlace,
} from '../errors/exception.js';
export { readingFaults, summarize } from '../errors/summary.js';
