import type { CompiledSchema } from './engine.js';
import type { Subject } from './subject.js';

interface Fault {
  readonly message: string;
  /** The index of the element in document order. */
  element?: number;
}

/** libxml2 stores an element's line in 16 bits. */
const MAX_LINES = 65_000;

/**
 * Validates, and finds the element of each fault. libxml2 gives only a line, which may hold many elements
 * and is a guess past 65,535. So an invalid document is validated again, laid out to make lines exact.
 */
export function findFaults(subject: Subject, schema: CompiledSchema): Fault[] {
  const unplaced = schema.validate(subject.bytes());
  if (unplaced.length === 0) return [];

  // First a line for each block of elements; in most documents a block is one element.
  const blockSize = Math.ceil(subject.elementCount / MAX_LINES);
  const blockOf = (element: number) => Math.floor(element / blockSize);
  const coarse = schema.validate(subject.laidOut((element) => blockOf(element) + 1));
  if (coarse.length === 0) return unplaced;
  const faults: Fault[] = coarse.map(({ message, line }) => ({
    message,
    element: line ? (line - 1) * blockSize : undefined,
  }));
  if (blockSize === 1) return faults;

  // Then a line for each element, in as many of the faulty blocks at a time as there are lines for.
  const faultyBlocks = [...new Set(coarse.map(({ line }) => line - 1))];
  while (faultyBlocks.length > 0) {
    const blocks = new Set(faultyBlocks.splice(0, Math.floor(MAX_LINES / blockSize)));
    const elementOnLine = [0, 0];
    const layout = subject.laidOut((element) => {
      if (blocks.has(blockOf(element))) elementOnLine.push(element);
      return elementOnLine.length - 1;
    });
    for (const [index, { line }] of schema.validate(layout).entries()) {
      if (line && blocks.has(coarse[index].line - 1)) faults[index].element = elementOnLine[line];
    }
  }
  return faults;
}
