// The events that join sources to sinks. For the other @xml packages.
export {
  type Attributes,
  type Declaration,
  type Doctype,
  IGNORE_EVENTS,
  type XmlHandler,
} from '../handler.js';
