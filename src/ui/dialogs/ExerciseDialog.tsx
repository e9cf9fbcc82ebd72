// The form in which a teacher turns the rules on screen into an exercise, and gets its link.

import { Play } from 'lucide-react';
import { useCallback, useMemo, useState, type ComponentProps, type ReactElement } from 'react';
import {
  blankForm,
  withWords,
  type ExerciseSetup,
  type ExerciseWords,
} from '../../core/features/exercise/form';
import { CHAT_LINK_LENGTH } from '../../core/engine/scenario/limits';
import type { Scenario } from '../../core/engine/scenario/types';
import { pageAddress } from '../../state/address';
import { backToForm, editCopy, editForm, tryAsStudent } from '../../state/authoring';
import { ask } from '../../state/engine';
import { attempt } from '../../state/notices';
import { linkTo } from '../../state/sharing';
import { currentScenario, useScenario, useWork } from '../../state/work';
import { Button } from '../kit/Button';
import { CopyButton } from '../kit/CopyButton';
import { Dialog } from '../kit/Dialog';
import { Check, Field, VERBATIM } from '../kit/Field';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import './exerciseForm.css';
import { iframeCode } from './iframeCode';
import { StartingRules } from './StartingRules';

const KINDS = [
  { kind: 'write', label: 'Write the rules', help: 'The rules on screen are the solution.' },
  { kind: 'predict', label: 'Predict', help: 'The student marks what the rules do to each path.' },
] as const;

function changeSetup(change: Partial<ExerciseSetup>): void {
  editForm((form) => ({ ...form, setup: { ...form.setup, ...change } }));
}

function Words({ words }: { words: ExerciseWords }): ReactElement {
  const bound = (key: keyof ExerciseWords): ComponentProps<'input'> & ComponentProps<'textarea'> => ({
    ...VERBATIM,
    className: 'input',
    value: words[key],
    onChange: ({ target: { value } }: { target: { value: string } }) =>
      editForm((form) => ({ ...form, words: { ...form.words, [key]: value } })),
  });
  return (
    <div className="stack exercise-words">
      <Field label="Title">
        <input {...bound('title')} autoFocus />
      </Field>
      <Field label="Goal" help="Say all that your rules do. Put `code` in backticks.">
        <textarea {...bound('goal')} rows={3} aria-required />
      </Field>
      <Field label="Hint">
        <textarea {...bound('hint')} rows={2} placeholder="Optional" />
      </Field>
      <Field
        label="Takeaway"
        help="Students see this after they solve the exercise. It should fit every correct answer."
      >
        <textarea {...bound('takeaway')} rows={2} placeholder="Optional" />
      </Field>
    </div>
  );
}

function Handout({ exercise }: { exercise: Scenario }): ReactElement {
  const pack = useCallback(
    async () => ({
      of: exercise,
      link: pageAddress(await linkTo(exercise)),
      code: await iframeCode(exercise, location.href),
    }),
    [exercise],
  );
  const loaded = useLoaded(pack);
  if (!loaded.value) return <Pending of={loaded} doing="Making the link" />;
  const { of, link, code } = loaded.value;
  const ways = [
    { label: 'Link', copy: 'Copy the link', text: link },
    { label: 'Embed code', copy: 'Copy the <iframe>', text: code },
  ];
  return (
    <>
      <div className="exercise-columns">
        {ways.map(({ label, copy, text }) => (
          <div key={label} className="exercise-row">
            <input
              className="input mono"
              aria-label={label}
              readOnly
              value={text}
              onFocus={({ target }) => target.select()}
            />
            <CopyButton text={of === exercise ? text : undefined} label={copy} />
          </div>
        ))}
      </div>
      {link.length > CHAT_LINK_LENGTH && (
        <p className="field-help">The link is too long for some chat tools. Fewer paths make it shorter.</p>
      )}
    </>
  );
}

function Form(): ReactElement {
  const [blank] = useState(() => blankForm(currentScenario()));
  const { words, setup } = useWork((work) => work.exerciseForm) ?? blank;
  const loaded = useLoaded(useCallback(() => ask((queries) => queries.composeExercise(setup)), [setup]));
  // If the starting rules have a fault, their field stays on screen so that the teacher can correct it.
  const [composed, setComposed] = useState(loaded.value);
  if (loaded.value && loaded.value !== composed) setComposed(loaded.value);
  const exercise = useMemo(
    () => (loaded.value && words.goal.trim() !== '' ? withWords(loaded.value.scenario, words) : undefined),
    [loaded.value, words],
  );
  const isWriting = setup.kind === 'write';
  return (
    <Dialog
      wide
      title="Share as an exercise"
      description="The link contains the solution, so use it for practice and not for exams."
    >
      <div className="exercise-columns edit-choices" role="radiogroup" aria-label="Kind">
        {KINDS.map(({ kind, label, help }) => (
          <Check
            key={kind}
            type="radio"
            name="kind"
            label={label}
            help={help}
            checked={setup.kind === kind}
            onChange={() => changeSetup({ kind })}
          />
        ))}
      </div>
      <div className={isWriting ? 'exercise-columns' : undefined}>
        <Words words={words} />
        {isWriting && composed && (
          <div className="stack">
            <StartingRules composed={composed} setup={setup} onChange={changeSetup} />
            <p className="field-help">
              {composed.isProvable
                ? 'An answer passes if it gives the same result as your rules on every path, also outside this tree.'
                : 'The playground cannot compare these rules on every path, so answers are checked on examples only.'}{' '}
              Letter case and a second folder of the same name count only if your tree has such a path.
            </p>
          </div>
        )}
      </div>
      <Pending of={loaded} doing="Checking the solution" />
      {composed?.isModelled === false && (
        <p className="toned" data-tone="warning">
          The real tool may give other results, because these rules use a feature that the playground does not
          support. See Problems.
        </p>
      )}
      <div className="stack exercise-handout">
        <div className="cluster">
          <Button
            look="primary"
            icon={Play}
            disabled={!exercise}
            onClick={() => exercise && tryAsStudent(exercise)}
          >
            Try it as a student
          </Button>
          <span className="field-help">
            {words.goal.trim() === '' ? 'Write the goal first.' : 'The form is saved with your draft.'}
          </span>
        </div>
        {exercise && <Handout exercise={exercise} />}
      </div>
    </Dialog>
  );
}

/** The rules on screen are somebody's answer, and must not become the solution. */
function AlreadyAnExercise(): ReactElement {
  const isTrial = useWork((work) => work.trialOf !== undefined);
  return (
    <Dialog
      title="This is an exercise already"
      description={
        isTrial
          ? 'You are trying it as a student. Its link is in the form.'
          : 'You can edit a copy, but the copy shows you the solution.'
      }
      extras={
        <Button look="primary" onClick={isTrial ? () => attempt(backToForm()) : editCopy}>
          {isTrial ? 'Back to the form' : 'Edit a copy'}
        </Button>
      }
    />
  );
}

export function ExerciseDialog(): ReactElement {
  return useScenario(({ exercise }) => exercise !== undefined) ? <AlreadyAnExercise /> : <Form />;
}
