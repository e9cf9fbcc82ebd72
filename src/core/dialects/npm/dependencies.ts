import type { Node } from 'jsonc-parser';
import type { Snippet } from '../../engine/model/rule';
import { property, type JsonDocument } from '../shared/settings/json';

export interface Dependencies {
  /** The names that `bundleDependencies` gives, in either spelling. */
  bundled: Snippet[];
  /** `dependencies` and `optionalDependencies`. */
  needed: Snippet[];
  forDevelopment: Snippet[];
}

export function dependenciesOf({ root, snippet }: JsonDocument): Dependencies {
  const namesIn = (node: Node | undefined): Snippet[] =>
    (node?.children ?? []).flatMap((child) => {
      const name = child.type === 'property' ? child.children?.[0] : child;
      return name?.type === 'string' ? [snippet(name)] : [];
    });
  const bundled = property(root, 'bundleDependencies') ?? property(root, 'bundledDependencies');
  const plain = property(root, 'dependencies');
  return {
    bundled: namesIn(bundled?.value === true ? plain : bundled),
    needed: [...namesIn(plain), ...namesIn(property(root, 'optionalDependencies'))],
    forDevelopment: namesIn(property(root, 'devDependencies')),
  };
}
