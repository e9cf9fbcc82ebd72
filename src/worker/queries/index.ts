// What the page asks for now and then, off the keystroke path. The worker loads this on the first question.
// Each exported function of the files below is a question. The page leaves out its first argument.

import type { Session } from '../session';
import type { TaskRunner } from '../slices';
import * as advice from './advice';
import { Context } from './context';
import * as editor from './editor';
import * as learning from './learning';
import * as sharing from './sharing';
import * as toolOutput from './toolOutput';
import * as tree from './tree';

const QUESTIONS = { ...advice, ...editor, ...learning, ...sharing, ...toolOutput, ...tree };

type Asked<Question> = Question extends (context: Context, ...rest: infer Rest) => infer Answer
  ? (...rest: Rest) => Answer
  : never;

export type Queries = { [Name in keyof typeof QUESTIONS]: Asked<(typeof QUESTIONS)[Name]> };

export function queriesOn(session: Session, runner: TaskRunner): Queries {
  const context = new Context(session, runner);
  const questions = Object.entries<(context: Context, ...rest: never[]) => unknown>(QUESTIONS);
  // `fromEntries` forgets which name has which type.
  return Object.fromEntries(
    questions.map(([name, question]) => [name, question.bind(undefined, context)]),
  ) as unknown as Queries;
}
