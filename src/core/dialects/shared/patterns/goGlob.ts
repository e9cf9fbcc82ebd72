import { classReader } from '../../../engine/pattern/classes';
import { readEscape, readNameStars, readQuestionMark, type Syntax } from '../../../engine/pattern/lex';

/** The syntax of Go's `filepath.Match`. A class can match a slash, unless the tool tries the pattern on one name. */
export function goGlob(crossesSlash: boolean): Syntax {
  return {
    '*': readNameStars,
    '?': readQuestionMark,
    '[': classReader({
      negators: '^',
      unit: 'char',
      escapes: true,
      strict: true,
      crossesSlash,
      reversedRange: 'nothing',
    }),
    '\\': readEscape,
  };
}
