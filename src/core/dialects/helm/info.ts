import { markedFolders, unitFolder, unitOption, type DialectInfo } from '../../engine/model/info';

export const RULE_FILE = '.helmignore';
export const CHART_FILE = 'Chart.yaml';

const unit = { key: 'chart', noun: 'chart', markers: [CHART_FILE] };

export const info: DialectInfo = {
  id: 'helm',
  name: 'Helm',
  group: 'Building and publishing',
  ships: 'package',
  unit,
  options: [unitOption(unit)],
  slots(options) {
    const chart = unitFolder({ unit }, options);
    return [
      {
        name: chart + RULE_FILE,
        base: chart || undefined,
        role: 'rules',
        purpose: 'For package, install, template and lint',
      },
    ];
  },
  signs: ({ paths }) => markedFolders(info, paths).length > 0,
  words: { ignored: 'not loaded', included: 'loaded' },
  sendsUnopened: true,
};
