// The names that Photoshop's menu has for the blend modes.
// https://www.adobe.com/devnet-apps/photoshop/fileformatashtml/
import { warnOfBlendMode } from '../../kit/design-stops.ts';
import { quote, quoteName } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';
import { reworded } from '../../support/wording.ts';

/**
 * Each has a code in a layer's record, and another in a descriptor. Newer
 * descriptors spell some of them out.
 */
const CODES: Readonly<Record<string, string>> = {
  Normal: 'norm Nrml normal pass',
  Dissolve: 'diss Dslv dissolve',
  Darken: 'dark Drkn darken',
  Multiply: 'mul Mltp multiply',
  'Color Burn': 'idiv CBrn colorBurn',
  'Linear Burn': 'lbrn linearBurn',
  'Darker Color': 'dkCl darkerColor',
  Lighten: 'lite Lghn lighten',
  Screen: 'scrn Scrn screen',
  'Color Dodge': 'div CDdg colorDodge',
  'Linear Dodge (Add)': 'lddg linearDodge',
  'Lighter Color': 'lgCl lighterColor',
  Overlay: 'over Ovrl overlay',
  'Soft Light': 'sLit SftL softLight',
  'Hard Light': 'hLit HrdL hardLight',
  'Vivid Light': 'vLit vividLight',
  'Linear Light': 'lLit linearLight',
  'Pin Light': 'pLit pinLight',
  'Hard Mix': 'hMix hardMix',
  Difference: 'diff Dfrn difference',
  Exclusion: 'smud Xclu exclusion',
  Subtract: 'fsub Sbtr blendSubtraction',
  Divide: 'fdiv blendDivide',
  Hue: 'hue H',
  Saturation: 'sat Strt saturation',
  Color: 'colr Clr color',
  Luminosity: 'lum Lmns luminosity',
};

export function warnUnlessNormal(paddedCode: string, warn: Warn): void {
  const code = paddedCode.trim();
  const name = Object.keys(CODES).find((mode) =>
    CODES[mode].split(' ').includes(code),
  );
  if (name === 'Normal') return;
  const quoted = name
    ? reworded({ now: quoteName(name), before: quoteName(code) })
    : quote(code);
  warnOfBlendMode(quoted, warn);
}
