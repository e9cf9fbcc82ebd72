import { findInfo } from '../../core/dialects/catalog';
import { unanswered } from '../../core/features/exercise/form';
import type { Scenario } from '../../core/engine/scenario/types';
import { linkTo } from '../../state/sharing';
import { EMBED_SANDBOX, embedHeight } from '../embed/height';

function attribute(text: string): string {
  return text.replace(/[&<>"'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `app` is the playground's own address. An exercise goes in as it starts. */
export async function iframeCode(scenario: Scenario, app: string): Promise<string> {
  const shown = scenario.exercise
    ? unanswered(scenario)
    : { ...scenario, before: undefined, view: undefined };
  const address = new URL(`embed.html${await linkTo(shown)}`, app).href;
  const title = `Ignore Playground: ${shown.title ?? `${findInfo(shown.dialect).name} rules`}`;
  return `<iframe title="${attribute(title)}" width="100%" height="${embedHeight(shown)}" style="border: 0" loading="lazy" sandbox="${EMBED_SANDBOX}" src="${attribute(address)}"></iframe>`;
}
