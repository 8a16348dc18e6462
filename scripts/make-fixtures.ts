// Writes the Photoshop fixtures. Run with `npm run make:fixtures`.
import { writeFileSync } from 'node:fs';
import {
  cmyk,
  grdFile,
  hsb,
  lab,
  noise,
  rgb,
  solid,
} from '../test/support/grd-builder.ts';
import {
  effectsBlock,
  fillBlock,
  folderBlock,
  psdFile,
} from '../test/support/psd-builder.ts';

// A kiwi fruit from skin to core.
const kiwi = solid('Kiwi', [
  [0, rgb(84, 56, 28)],
  [1229, rgb(58, 125, 30)],
  [2867, rgb(141, 198, 46)],
  [3482, rgb(222, 234, 132)],
  [3932, rgb(252, 250, 228)],
]);

const pack = [
  solid('Dusk', [
    [0, rgb(28, 22, 84)],
    [2253, rgb(214, 64, 122), 65],
    [4096, rgb(255, 198, 112)],
  ]),
  solid('Lagoon', [
    [0, hsb(222, 90, 36)],
    [2458, hsb(186, 88, 78)],
    [4096, hsb(140, 22, 98), 30],
  ]),
  solid(
    'Mist',
    [
      [0, 'FrgC'],
      [4096, lab(62, -8, -30)],
    ],
    {
      opacities: [
        [410, 100],
        [4096, 0, 35],
      ],
    },
  ),
  solid(
    'Poster',
    [
      [0, cmyk(0, 85, 90, 0)],
      [2048, cmyk(0, 25, 95, 0)],
      [2048, cmyk(80, 10, 20, 0)],
      [4096, cmyk(95, 75, 0, 30)],
    ],
    { smoothness: 2048 },
  ),
  noise('Static'),
];

writeFileSync(
  new URL('../fixtures/kiwi.grd', import.meta.url),
  grdFile([kiwi]),
);
writeFileSync(
  new URL('../fixtures/pack.grd', import.meta.url),
  grdFile(pack, [
    'Skies',
    'preset',
    'Water',
    'preset',
    'preset',
    'end',
    'end',
    'preset',
    'preset',
  ]),
);

// A button as designers leave one: only its folder has a name of its own.
const downwards = (top, bottom) => ({
  angle: -90,
  colors: [
    [0, top],
    [4096, bottom],
  ],
});
const face = {
  ...fillBlock(downwards(rgb(255, 170, 51), rgb(221, 68, 34))),
  ...effectsBlock({ GrFl: downwards(rgb(255, 204, 102), rgb(238, 102, 51)) }),
};
const layers = [
  { blocks: folderBlock(3) },
  { name: 'Rechteck 1 Kopie', blocks: face },
  { name: 'Buy', blocks: folderBlock(1) },
];
writeFileSync(
  new URL('../fixtures/button.psd', import.meta.url),
  psdFile(layers, { width: 120, height: 34 }),
);
