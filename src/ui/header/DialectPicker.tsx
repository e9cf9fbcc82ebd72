// The list of tools, for switching to one and for choosing those to compare.

import { Command } from 'cmdk';
import { Check, ChevronDown, Languages, Square, SquareCheck } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { CATALOG, findInfo } from '../../core/dialects/catalog';
import { toolsInUse } from '../../core/features/input/toolsInUse';
import type { DialectInfo } from '../../core/engine/model/info';
import { plural } from '../../core/engine/text/words';
import { offersFor } from '../../core/features/translate/offers';
import { switchDialect, toggleComparison } from '../../state/actions';
import { toggleBefore } from '../../state/before';
import { useFixesWithheld } from '../../state/exercise';
import { openDialog } from '../../state/screen';
import { currentScenario, useScenario } from '../../state/work';

const GROUPS = [...new Set(CATALOG.map(({ group }) => group))];

/** Fuzzy matching would offer half the list for "git". A name that starts with the text comes first. */
function score(value: string, search: string, keywords: string[] = []): number {
  const wanted = search.trim().toLowerCase();
  const words = [value, ...keywords].map((word) => word.toLowerCase());
  if (words.some((word) => word.startsWith(wanted))) return 1;
  return words.some((word) => word.includes(wanted)) ? 0.5 : 0;
}

interface ListProps {
  label: string;
  dialects: readonly DialectInfo[];
  initial?: string;
  iconFor: (id: string) => ReactElement;
  onSelect: (id: string) => void;
  /** Entries above the tools. */
  children?: ReactNode;
}

/** The tools that the work shows signs of, and those that are on screen already. */
function toolsAtHand(): Set<string> {
  const scenario = currentScenario();
  return new Set([scenario.dialect, ...(scenario.compareWith ?? []), ...toolsInUse(scenario)]);
}

function DialectList({ label, dialects, initial, iconFor, onSelect, children }: ListProps): ReactElement {
  // Fixed while the list is open, so that ticking a tool does not move it.
  const [atHand] = useState(toolsAtHand);
  const [search, setSearch] = useState('');
  const [showsMore, setShowsMore] = useState(false);
  const [highlighted, setHighlighted] = useState(initial ?? '');
  const others = dialects.filter(({ id }) => !atHand.has(id));
  const rest = others.filter(({ isWidelyUsed }) => !isWidelyUsed);
  const showsRest = showsMore || search !== '';
  const sections = [
    { heading: 'In this project', members: dialects.filter(({ id }) => atHand.has(id)) },
    { heading: 'Widely used', members: others.filter(({ isWidelyUsed }) => isWidelyUsed) },
    ...GROUPS.map((heading) => ({
      heading,
      members: rest.filter(({ group }) => showsRest && group === heading),
    })),
  ].filter(({ members }) => members.length > 0);
  function showMore(): void {
    setShowsMore(true);
    setHighlighted(rest[0]?.id ?? '');
  }
  return (
    <Command
      className="picker"
      label={label}
      filter={score}
      value={highlighted}
      onValueChange={setHighlighted}
      loop
    >
      <Command.Input placeholder={label} value={search} onValueChange={setSearch} />
      <Command.List label="Tools" tabIndex={0}>
        <Command.Empty className="empty">No tool has that name or reads that file.</Command.Empty>
        {children}
        {sections.map(({ heading, members }) => (
          <Command.Group key={heading} heading={heading}>
            {members.map(({ id, name, slots }) => (
              <Command.Item
                key={id}
                className="menu-item"
                value={id}
                keywords={[name, slots({})[0].name]}
                onSelect={() => onSelect(id)}
              >
                {iconFor(id)}
                <span>{name}</span>
                <span className="menu-aside mono clip">{slots({})[0].name}</span>
              </Command.Item>
            ))}
          </Command.Group>
        ))}
        {!showsRest && rest.length > 0 && (
          <Command.Item className="menu-item" value="More" onSelect={showMore}>
            <ChevronDown />
            <span>More</span>
            <span className="menu-aside">{plural(rest.length, 'other tool')}</span>
          </Command.Item>
        )}
      </Command.List>
    </Command>
  );
}

export function DialectPicker({ onDone }: { onDone: () => void }): ReactElement {
  const current = useScenario(({ dialect }) => dialect);
  return (
    <DialectList
      label="Find a tool or a file name"
      dialects={CATALOG}
      initial={current}
      iconFor={(id) =>
        id === current ? <Check role="img" aria-label="In use:" /> : <span className="lucide" />
      }
      onSelect={(id) => {
        if (id !== current) switchDialect(id);
        onDone();
      }}
    />
  );
}

function BeforeItem({ onDone }: { onDone: () => void }): ReactElement {
  const isOn = useScenario(({ before }) => before !== undefined);
  return (
    <Command.Item
      className="menu-item"
      value="Before my edits"
      onSelect={() => {
        toggleBefore();
        onDone();
      }}
    >
      {isOn ? <SquareCheck role="img" aria-label="Being compared:" /> : <Square />}
      <span>Before my edits</span>
    </Command.Item>
  );
}

function TranslateItem({ onDone }: { onDone: () => void }): ReactElement | undefined {
  const scenario = useScenario((current) => current);
  const offers = offersFor(scenario);
  const likeliest = offers.find(({ target }) => scenario.compareWith?.includes(target)) ?? offers[0];
  if (useFixesWithheld() || !likeliest) return undefined;
  return (
    <Command.Item
      className="menu-item"
      value="Translate"
      keywords={['convert']}
      onSelect={() => {
        onDone();
        openDialog({ kind: 'translate', ...likeliest });
      }}
    >
      <Languages />
      <span>Translate the rules for another tool…</span>
    </Command.Item>
  );
}

export function ComparePicker({ onDone }: { onDone: () => void }): ReactElement {
  const info = findInfo(useScenario(({ dialect }) => dialect));
  const compared = useScenario(({ compareWith }) => compareWith);
  return (
    <DialectList
      label={`Compare ${info.name} with…`}
      dialects={CATALOG.filter((other) => other !== info)}
      iconFor={(id) =>
        compared?.includes(id) ? <SquareCheck role="img" aria-label="Being compared:" /> : <Square />
      }
      onSelect={toggleComparison}
    >
      <Command.Group heading="Your rules">
        <BeforeItem onDone={onDone} />
        <TranslateItem onDone={onDone} />
      </Command.Group>
    </DialectList>
  );
}
