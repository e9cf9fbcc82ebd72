import { problemAt, textFix, type Problem } from '../../engine/model/problem';
import { topOf, type ParsedFile } from '../../engine/model/rule';
import type { Encoding } from '../../engine/scenario/types';
import { BOM, lineEndOf } from '../../engine/text/edit';

const REPLACEMENT = '\uFFFD';

/** What a tool that expects UTF-8 sees in a file that was saved in another encoding. */
export function asUtf8Reads(text: string, encoding: Encoding): string {
  if (encoding === 'windows-1252') return text.replace(/[\u0080-\uffff]/g, REPLACEMENT);
  return text.replace(/[^]/g, (char) => {
    if (char >= '\x80') return REPLACEMENT + REPLACEMENT;
    return encoding === 'utf-16le' ? `${char}\0` : `\0${char}`;
  });
}

/** The misread rules still decide, as they do in the tool, but only the cause is worth reporting. */
export function encodingProblems(
  file: string,
  text: string,
  encoding: Encoding,
  parsed: ParsedFile,
  tool: string,
): Problem[] {
  if (encoding === 'windows-1252') {
    const message = `This file is saved as Windows-1252, but ${tool} expects UTF-8, so the accented letters in this rule never match.`;
    const spoiled = parsed.rules.filter((rule) => rule.text.includes(REPLACEMENT));
    return [
      ...parsed.problems,
      ...spoiled.map((rule) => problemAt(rule, 'warning', 'wrong-encoding', message)),
    ];
  }
  const writer = text.startsWith(BOM) ? ', as Windows PowerShell’s “>” writes it' : '';
  const message = `This file is saved as UTF-16${writer}. ${tool} cannot read that: it sees a NUL byte beside each character, so these rules do not work. Save it as UTF-8.`;
  const firstLine = { ...topOf(file), length: text.search(/\r?\n|$/) };
  return [
    {
      ...problemAt(firstLine, 'warning', 'wrong-encoding', message),
      refuses: parsed.problems.some((p) => p.refuses),
    },
  ];
}

/** UTF-16 text as it reads in UTF-8, with its BOM if it has one. */
const UTF16_RUN = /(?:\uFFFD{2})?((?:[^\0]\0)+)/g;

/** Gives undefined where letters beyond ASCII were lost in reading. */
function withoutUtf16(text: string): string | undefined {
  const end = lineEndOf(text.slice(0, text.indexOf('\0')));
  const converted = text.replace(UTF16_RUN, (all: string, run: string, at: number) => {
    const lines = run.replaceAll('\0', '');
    const isWhole = !lines.includes(REPLACEMENT) && (lines.endsWith('\n') || at + all.length === text.length);
    return isWhole ? (at === 0 || text[at - 1] === '\n' ? '' : end) + lines.replace(/\r?\n/g, end) : all;
  });
  return converted.includes('\0') ? undefined : converted;
}

/** The problems of a UTF-8 file. If UTF-16 was added to it, one warning replaces the others on those lines. */
export function withMixedEncoding(file: string, text: string, problems: Problem[], tool: string): Problem[] {
  if (!text.includes('\0') || !/\0[^\0]\0/.test(text)) return problems;
  const lines = text.split('\n');
  const first = lines.findIndex((line) => line.includes('\0'));
  const place = { ...topOf(file), line: first + 1, length: lines[first]?.length ?? 0 };
  const message = `Text was added here as UTF-16, which is what Windows PowerShell’s “>>” writes. ${tool} sees a NUL byte beside each character, so the added rules do not work. Write them again as UTF-8.`;
  const fix = textFix('Convert the added lines to UTF-8', file, withoutUtf16(text));
  return [
    problemAt(place, 'warning', 'mixed-encoding', message, fix),
    ...problems.filter(({ line, refuses }) => refuses === true || !lines[line - 1]?.includes('\0')),
  ];
}

/**
 * If the tool refuses a UTF-16 file, the encoding is the real cause.
 * So it is reported in place of the tool's complaint.
 */
export function blamingEncoding(problems: Problem[], isGarbled: (file: string) => boolean): Problem[] {
  const stopping = new Set(
    problems.filter(({ refuses, file }) => refuses && isGarbled(file)).map(({ file }) => file),
  );
  return problems.flatMap((problem) => {
    if (!stopping.has(problem.file)) return [problem];
    if (problem.code === 'wrong-encoding') return [{ ...problem, refuses: true }];
    return problem.refuses ? [] : [problem];
  });
}
