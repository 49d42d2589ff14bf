import { expect, onTestFinished, test, vi } from 'vitest';
import { Progress } from './progress.ts';

test.each([
  [true, ['\r\x1B[K2.5 MB read (25%) feed.xml', '\r\x1B[K']],
  [false, []],
])('with a terminal %s, only a long job shows progress', (isTTY, expected) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) });
  progress.update('feed.xml', 1e6, 1e7);
  progress.clear();
  vi.advanceTimersByTime(1500);
  progress.update('feed.xml', 2.5e6, 1e7);
  progress.update('feed.xml', 2.6e6, 1e7);
  progress.clear();
  expect(written).toEqual(expected);
});
