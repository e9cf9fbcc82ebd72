import { useMemo } from 'react';
import { CATALOG } from '../../core/dialects/catalog';
import { slotOf, type DialectInfo } from '../../core/engine/model/info';
import { useScenario } from '../../state/work';

/** The tool whose rules could stand in for those that `dialect` lacks. It is git if the project has any of git's. */
export function useToolWithRules(dialect: string): DialectInfo | undefined {
  const files = useScenario((scenario) => scenario.files);
  return useMemo(() => {
    const names = Object.keys(files);
    return CATALOG.find(
      (info) => info.id !== dialect && names.some((name) => slotOf(info, {}, name)?.role === 'rules'),
    );
  }, [dialect, files]);
}
