import { BOM, usesCrlf } from '../../core/text/edit';

// Editors drop a BOM and turn every CR into a line end, yet both change what tools do. So they edit a stand-in
// text that has the same lines and columns, and that maps back exactly.

export const BOM_STAND_IN = '\u2060';

export interface Display {
  text: string;
  toExact: (shown: string) => string;
}

export function toDisplay(exact: string): Display {
  const crlf = usesCrlf(exact);
  const cr = exact.includes('␍') ? '\uE00D' : '␍';
  const hasBom = exact.startsWith(BOM);
  const body = (crlf ? exact.replaceAll('\r\n', '\n') : exact).replaceAll('\r', cr);
  return {
    text: hasBom ? BOM_STAND_IN + body.slice(1) : body,
    toExact(shown) {
      const restored = (crlf ? shown.replaceAll('\n', '\r\n') : shown).replaceAll(cr, '\r');
      if (exact.includes(BOM_STAND_IN) || !restored.includes(BOM_STAND_IN)) return restored;
      // Typing at the very start of the file must not push the BOM into the text.
      return BOM + restored.replace(BOM_STAND_IN, '');
    },
  };
}
