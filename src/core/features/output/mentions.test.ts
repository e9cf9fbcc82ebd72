import { expect, test } from 'vitest';
import { replaceCommands } from './mentions';

test('a command that goes on for very many lines is read only once', () => {
  const words = `${'rsync \\\n'.repeat(500_000)}x\n`;
  expect(replaceCommands(`${words}sudo rsync \\\n -a\n`, 'rsync', () => 'gone').slice(words.length)).toBe(
    'gone\n',
  );
});
