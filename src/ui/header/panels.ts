export { ComparePicker, DialectPicker } from './DialectPicker';
export { OptionsForm } from './OptionsForm';
export { SharePanel } from './SharePanel';
