import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random';
import { replacePieces, withoutEndings } from './scan';

const texts = fc.string({ unit: fc.constantFrom(...'[]{}\\/*a'), maxLength: 14 });
const marked = (text) =>
  replacePieces(text, /\\.|[[{*]/g, /\[(?:\\.|[^\]\\])+\]|\{[^}]*\}/y, (piece) => `<${piece}>`);

test('both give what one plain expression would', () => {
  fc.assert(
    fc.property(texts, (text) => {
      expect(withoutEndings(text, '/', '/*')).toBe(text.replace(/(\/\*?)+$/, ''));
      expect(marked(text)).toBe(text.replace(/\\.|\[(?:\\.|[^\]\\])+\]|\{[^}]*\}|[[{*]/g, '<$&>'));
    }),
    seeded(2000),
  );
});

test('a long run that leads nowhere is read only once', () => {
  const slashes = `${'/'.repeat(2_000_000)}a`;
  expect(withoutEndings(`${slashes}//`, '/')).toHaveLength(slashes.length);
  expect(marked('['.repeat(500_000))).toHaveLength(1_500_000);
});
