import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { offerFixes, wishToFlip } from '../../state/fixes';
import { Button } from '../kit/Button';
import { SeverityIcon } from '../kit/icons';
import { Menu, MenuGroup, MenuItem } from '../kit/Menu';
import { FixButton, reachOf } from './FixButton';
import { useFixes } from './useFixes';

/** The best way to give a path the other result, and a menu of the rest. */
export function PathFixes({ path, ignored }: { path: string; ignored: boolean }): ReactElement {
  const wish = wishToFlip(path, ignored);
  const { value, isDone, isStale } = useFixes({ wish });
  const [best, ...others] = value?.fixes ?? [];
  return (
    <div className="path-fixes" data-early={!isDone}>
      <FixButton
        wish={wish}
        title={best?.title}
        want={ignored ? 'included' : 'ignored'}
        isStale={isStale}
        look={best && !best.isHarmful ? 'primary' : 'plain'}
      />
      {others.length > 0 && (
        <Menu
          align="start"
          trigger={
            <Button look="quiet" className="other-ways" aria-disabled={isStale}>
              Other ways <ChevronDown />
            </Button>
          }
        >
          <MenuGroup heading="Other ways, and what else each changes">
            {others.map((fix, i) => (
              <MenuItem
                key={i}
                aside={reachOf(fix)}
                disabled={isStale}
                onSelect={() => offerFixes(wish, fix.title)}
              >
                <span className="other-way">{fix.title}</span>
                {fix.isHarmful && <SeverityIcon severity="warning" />}
              </MenuItem>
            ))}
          </MenuGroup>
        </Menu>
      )}
    </div>
  );
}
