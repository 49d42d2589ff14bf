import { expect, test, vi } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import { XmlService } from './index.ts';

test('the encoder and the decoder default to ours', () => {
  const service = new XmlService();
  expect(service.decode(service.encode({ a: { b: 1 } }))).toEqual({ a: { b: '1' } });
});

test('each call goes to its part', () => {
  const parts = [{ encode: vi.fn(() => 'document') }, { decode: vi.fn(() => 'data') }, { validate: vi.fn() }];
  const service = new XmlService(...parts);
  expect([service.encode(1, ['u', 'p']), service.decode('<a/>', { trim: true })]).toEqual([
    'document',
    'data',
  ]);
  service.validate('<a/>', 'a.xsd', { a: 'A' });
  expect(parts[0].encode).toHaveBeenCalledWith(1, ['u', 'p']);
  expect(parts[1].decode).toHaveBeenCalledWith('<a/>', { trim: true });
  expect(parts[2].validate).toHaveBeenCalledWith('<a/>', 'a.xsd', { a: 'A' });
});

test('a missing validator and a wrong part say what to pass', () => {
  expect(faultOf(() => new XmlService().validate('<a/>')).message).toMatch(/new XmlValidator\(\)/);
  expect(faultOf(() => new XmlService({ validate() {} })).message).toMatch(/encoder must be.*encode\(\)/);
});
