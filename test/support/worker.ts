import { queriesOn } from '../../src/worker/queries';
import { Session } from '../../src/worker/session';
import { TaskRunner } from '../../src/worker/slices';

const VIEW = { rows: { first: 0, count: 20 }, lines: { first: 0, count: 20 } };

/** Opens a scenario in the worker's code, as the page would. */
export async function open({ files, ...fields }) {
  const session = new Session();
  const finished = async (answer) => (answer.pending ? finished(await session.proceed(VIEW)) : answer);
  const change = (fields, files = [], isNewWork = false) =>
    session.update({ isNewWork, fields, files }, VIEW);
  const first = await finished(await change(fields, Object.entries(files), true));
  const queries = queriesOn(session, new TaskRunner(() => undefined));
  return { first, finished, change, queries, type: (text) => change({}, [['.gitignore', text]]) };
}
