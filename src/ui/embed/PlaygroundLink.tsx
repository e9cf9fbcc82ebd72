import { ArrowUpRight } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { immediateLink, linkTo } from '../../state/sharing';
import { currentScenario, useScenario } from '../../state/work';
import { useLoaded } from '../kit/hooks';

/** Packing waits for a pause in typing. */
const PAUSE_MS = 100;

const pack = async (): Promise<string> => `./${await linkTo(currentScenario())}`;

function bringUpToDate({ currentTarget }: MouseEvent<HTMLAnchorElement>): void {
  currentTarget.hash = immediateLink(currentScenario()) ?? currentTarget.hash;
}

export function PlaygroundLink(): ReactElement {
  const scenario = useScenario((all) => all);
  const { value = `./${location.hash}` } = useLoaded(pack, scenario, PAUSE_MS);
  return (
    <a className="link playground-link" href={value} target="_blank" rel="noopener" onClick={bringUpToDate}>
      Open in the playground
      <ArrowUpRight />
    </a>
  );
}
