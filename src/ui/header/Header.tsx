// The bar at the top of the page. The contents of its menus and panels load after the first screen.

import {
  BookOpen,
  CircleHelp,
  Code,
  ChevronDown,
  Columns2,
  FlaskConical,
  GraduationCap,
  Keyboard,
  Link,
  Moon,
  Scale,
  SlidersHorizontal,
  Sun,
  Table2,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { textOption, type DialectInfo } from '../../core/engine/model/info';
import { own } from '../../core/engine/scenario/records';
import { attempt } from '../../state/notices';
import { openExample } from '../../state/openExample';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import { Button, IconButton } from '../kit/Button';
import { lazy } from '../kit/lazy';
import { Menu, MenuItem, MenuLink, MenuSeparator } from '../kit/Menu';
import { Popover } from '../kit/Popover';
import { toggleTheme, useTheme } from '../shell/theme';
import { beginCopyingLink } from './copyLink';
import './header.css';
import { OpenMenu } from './OpenMenu';

/** The repository if the build was told its address, or else the manual's page on the source. */
declare const SOURCE_LINK: string;

// The first screen does not need these.
const DialectPicker = lazy(async () => ({ default: (await import('./panels')).DialectPicker }));
const ComparePicker = lazy(async () => ({ default: (await import('./panels')).ComparePicker }));
const OptionsForm = lazy(async () => ({ default: (await import('./panels')).OptionsForm }));
const SharePanel = lazy(async () => ({ default: (await import('./panels')).SharePanel }));

/** A profile, environment, surface or version changes which rules count, so it is always on show. */
function useChoice({ options }: DialectInfo): string | undefined {
  const spec = options.find((option) => option.kind === 'choice');
  const value = useScenario((scenario) => spec && textOption(scenario.options ?? {}, spec.key));
  const label = useSnapshot(({ choices }) => {
    const all = choices[spec?.key ?? ''] ?? spec?.choices;
    return (
      all?.find((choice) => choice.value === (value ?? '')) ??
      (value === undefined ? spec?.choices?.[0] : undefined)
    )?.label;
  });
  return label ?? value;
}

export function Header(): ReactElement {
  const info = findInfo(useScenario(({ dialect }) => dialect));
  const optionCount = useScenario(
    ({ options }) =>
      info.options.filter(({ key, kind }) => kind !== 'flag' && kind !== 'choice' && own(options, key))
        .length,
  );
  const choice = useChoice(info);
  const compareCount = useScenario(
    ({ compareWith, before }) => (compareWith?.length ?? 0) + (before ? 1 : 0),
  );
  const isDark = useTheme(({ theme }) => theme === 'dark');
  const [opened, setOpened] = useState<'dialect' | 'compare'>();
  const stateOf = (name: typeof opened): { open: boolean; onOpenChange: (open: boolean) => void } => ({
    open: opened === name,
    onOpenChange: (open) => setOpened((current) => (open ? name : current === name ? undefined : current)),
  });
  const close = (): void => setOpened(undefined);

  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        Ignore Playground
      </h1>
      <div className="header-tools">
        <Popover
          flush
          label="Tools"
          {...stateOf('dialect')}
          trigger={
            <Button className="dialect-button" aria-label={`Dialect: ${info.name}`}>
              <span className="clip">{info.name}</span>
              <ChevronDown />
            </Button>
          }
        >
          <DialectPicker onDone={close} />
        </Popover>
        <Popover
          label={`Options for ${info.name}`}
          trigger={
            <Button look="quiet" icon={SlidersHorizontal}>
              Options
              {choice !== undefined && <span className="badge">{choice}</span>}
              {optionCount > 0 && <span className="badge">{optionCount}</span>}
            </Button>
          }
        >
          <OptionsForm info={info} />
        </Popover>
        <Popover
          flush
          label="Compare and translate"
          {...stateOf('compare')}
          trigger={
            <Button look="quiet" icon={Columns2}>
              Compare
              {compareCount > 0 && <span className="badge">{compareCount}</span>}
            </Button>
          }
        >
          <ComparePicker onDone={close} />
        </Popover>
        <Menu
          trigger={
            <Button look="quiet" icon={BookOpen} className="push">
              Learn
            </Button>
          }
        >
          <MenuItem icon={GraduationCap} onSelect={() => openDialog({ kind: 'lessons' })}>
            Lessons
          </MenuItem>
          <MenuItem icon={Table2} onSelect={() => openDialog({ kind: 'cheatSheet' })}>
            Cheat sheet for {info.name}
          </MenuItem>
          <MenuItem icon={FlaskConical} onSelect={() => attempt(openExample(info.id))}>
            Example for {info.name}
          </MenuItem>
          <MenuSeparator />
          <MenuLink icon={CircleHelp} href="docs/gitignore-not-working/index.html">
            Why is my .gitignore not working?
          </MenuLink>
          <MenuLink icon={BookOpen} href="docs/index.html">
            Manual
          </MenuLink>
          <MenuItem icon={Keyboard} aside="?" onSelect={() => openDialog({ kind: 'shortcuts' })}>
            Keyboard shortcuts
          </MenuItem>
          <MenuLink icon={Code} href={SOURCE_LINK}>
            Source code
          </MenuLink>
          <MenuLink icon={Scale} href="licences.txt">
            Licences
          </MenuLink>
        </Menu>
        <OpenMenu />
      </div>
      <Popover
        label="Share"
        onOpenChange={(isOpen) => isOpen && beginCopyingLink()}
        align="end"
        trigger={
          <Button look="primary" icon={Link}>
            Share
          </Button>
        }
      >
        <SharePanel />
      </Popover>
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Use the light theme' : 'Use the dark theme'}
        onClick={toggleTheme}
      />
    </header>
  );
}
