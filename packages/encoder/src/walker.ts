import type { XmlWriter } from '@xml/core/internal/writer';

/** Why `run` returned: the data is written, enough text is ready, or a list must be waited for. */
export type Pause = 'done' | 'full' | 'waiting';

/** A source that turns data into XML, and can pause. */
export interface Walker {
  readonly writer: XmlWriter;
  /** Writes until the data ends, `length` characters are ready, or an async list is next. */
  run(length?: number): Pause;
  /** After `'waiting'`: takes the next item of the async list. */
  pull(): Promise<void>;
  /** The iterators that are not finished, innermost first, for the caller to close. */
  openIterators(): Iterable<Iterator<unknown> | AsyncIterator<unknown>>;
  /** Adds the path of the entry that is being written. */
  placed(error: unknown): unknown;
}
