import { ChevronDown, Target, Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { own } from '../../core/scenario/records';
import { applyFix } from '../../state/actions';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import type { Why } from '../../worker/protocol';
import { Button, IconButton } from '../kit/Button';
import { Menu } from '../kit/Menu';
import { IgnoreItems } from '../tree/RowMenu';
import { Sentence } from './Sentence';
import { Walk } from './Walk';

function Actions({
  why: {
    explanation: { path, ignored },
    repair,
  },
}: {
  why: Why;
}): ReactElement {
  return (
    <div className="cluster">
      {repair && (
        <Button look="primary" icon={Wrench} onClick={() => attempt(applyFix(repair))}>
          {repair.fixTitle}
        </Button>
      )}
      {ignored ? (
        <Button onClick={() => openDialog({ kind: 'propose', path, wish: 'keep' })}>Keep this…</Button>
      ) : (
        <Menu
          align="start"
          trigger={
            <Button>
              Ignore this <ChevronDown />
            </Button>
          }
        >
          <IgnoreItems path={path} />
        </Menu>
      )}
      <IconButton
        icon={Target}
        label="Expect a verdict"
        onClick={() => openDialog({ kind: 'expect', path })}
      />
    </div>
  );
}

function Expectation({ path, ignored }: { path: string; ignored: boolean }): ReactElement | null {
  const expected = useScenario(({ expect }) => own(expect, path));
  const note = useScenario(({ notes }) => own(notes, path));
  if (!expected) return null;
  const holds = (expected === 'ignored') === ignored;
  return (
    <p className="expectation-note">
      <strong className="toned" data-tone={holds ? 'success' : 'error'}>
        {holds ? 'As expected.' : `It should be ${expected}.`}
      </strong>{' '}
      {note}
    </p>
  );
}

function Disagreements({ why, tool }: { why: Why; tool: string }): ReactElement[] {
  return why.disagreements.map(({ dialect, explanation, difference }) => (
    <div key={dialect} className="stack">
      <p>
        <span className="badge" data-tone="warning">
          {difference.name}
        </span>{' '}
        {difference.detail}
      </p>
      <div className="sides">
        <div>
          <h2>{tool}</h2>
          <Sentence phrase={why.explanation.sentence} hues={why.hues} />
        </div>
        <div>
          <h2>{findInfo(dialect).name}</h2>
          <Sentence phrase={explanation.sentence} hues={why.hues} />
        </div>
      </div>
    </div>
  ));
}

export function WhyPanel(): ReactElement | null {
  const why = useSnapshot((snapshot) => snapshot.why);
  const tool = useSnapshot(({ dialect }) => findInfo(dialect).name);
  if (tool === undefined) return null;
  if (!why) return <p className="muted">Select a path in the tree to see why it is ignored or included.</p>;
  const { explanation } = why;
  return (
    <div className="why" data-sides={why.disagreements.length > 0}>
      <div className="stack">
        {why.disagreements.length > 0 ? (
          <Disagreements why={why} tool={tool} />
        ) : (
          <Sentence phrase={explanation.sentence} hues={why.hues} />
        )}
        <Expectation path={explanation.path} ignored={explanation.ignored} />
        <Actions why={why} />
      </div>
      <Walk why={why} />
    </div>
  );
}
