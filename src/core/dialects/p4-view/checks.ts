import type { Problem } from '../../engine/model/problem';
import type { Snippet } from '../../engine/model/rule';
import { notModelled } from '../shared/mistakes/notModelled';

const OF_STREAM =
  'This is part of a stream’s form, from which Perforce makes a view. The playground reads only views: paste the output of “p4 client -o” for a workspace of that stream.';

/** The fields that change what is mapped, beside `View:`. */
const FIELDS: Readonly<Record<string, string>> = {
  'Paths:': OF_STREAM,
  'Remapped:': OF_STREAM,
  'Ignored:': OF_STREAM,
  'Components:': OF_STREAM,
  'ChangeView:':
    'ChangeView holds these paths at a changelist, so files that were added later are not synced. The playground skips it.',
  'LimitView:': 'LimitView narrows the view further. The playground skips it.',
  'Branch:':
    'This is a branch’s form, which maps depot paths to other depot paths. The playground reads it as a workspace view.',
  'Label:':
    'This is a label’s form, whose view has only depot paths. The playground reads it as a workspace view, which needs two sides.',
};

const STREAM_PATH = /^(share|isolate|import[+&]?|exclude|public|private)\s/;

/** A field's first content, or a line of the view, that Perforce acts on in a way that is not imitated. */
export function unmodelledIn(field: string, content: Snippet): Problem[] {
  if (field !== 'View:') return FIELDS[field] === undefined ? [] : [notModelled(content, FIELDS[field])];
  if (STREAM_PATH.test(content.text)) return [notModelled(content, OF_STREAM)];
  if (/^"?&/.test(content.text))
    return [
      notModelled(
        content,
        'With “&”, Perforce puts a read-only copy here and keeps the earlier place too. The playground reads it as a plain mapping, which replaces the earlier one.',
      ),
    ];
  if (/%(40|23|2a|25)/i.test(content.text.replace(/%%\d/g, '')))
    return [
      notModelled(
        content,
        'Perforce reads %40, %23, %2A and %25 as “@”, “#”, “*” and “%” in a name. The playground matches them as written, so write the tree’s paths the same way.',
      ),
    ];
  return [];
}

export function streamWithoutView(field: Snippet): Problem {
  return notModelled(field, OF_STREAM);
}
