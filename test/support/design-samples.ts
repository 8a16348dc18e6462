// One small document of each kind, for fuzzing and for cutting short.
import {
  AI_DOCUMENT,
  aiFile,
  FIGMA_GREYS,
  figFile,
  sketchFile,
  sketchGradient,
  zipFile,
} from './design-builders.ts';
import { randomAnimation } from './lottie-builder.ts';
import {
  aslFile,
  effectsBlock,
  fillBlock,
  folderBlock,
  pathBlock,
  psdFile,
} from './psd-builder.ts';

const transform = { m00: 1, m01: 0.2, m02: 0, m10: 0, m11: 2, m12: -0.5 };
const fig = figFile(
  ['GRADIENT_ANGULAR', 'GRADIENT_DIAMOND'].map((type) => ({
    name: type,
    size: { x: 40, y: 20 },
    fillPaints: [{ type, stops: FIGMA_GREYS, transform }],
  })),
  { level: 0 },
);

export const DESIGN_SAMPLES = {
  'a.psd': psdFile([
    { blocks: folderBlock(3) },
    {
      blocks: {
        ...fillBlock({ type: 'Rflc', angle: 30 }),
        ...pathBlock([
          [0.1, 0.1],
          [0.9, 0.2],
          [0.5, 0.8],
        ]),
      },
    },
    {
      edges: [1, 1, 3, 3],
      alpha: Buffer.from([0, 255, 255, 255]),
      blocks: effectsBlock({ GrFl: { type: 'Dmnd' } }),
    },
    { blocks: folderBlock(1) },
  ]),
  'a.asl': aslFile({ Shine: { GrFl: { type: 'Angl' }, OrGl: {} } }),
  'a.fig': fig,
  'zipped.fig': zipFile({ 'canvas.fig': fig }),
  'figma.json': Buffer.from(
    JSON.stringify({
      name: 'A',
      width: 9,
      height: 4,
      fills: [
        {
          type: 'GRADIENT_RADIAL',
          gradientStops: FIGMA_GREYS,
          gradientTransform: [
            [1, 0.5, 0],
            [0, 1, 0],
          ],
        },
      ],
    }),
  ),
  'a.sketch': sketchFile([
    {
      name: 'A',
      frame: { width: 9, height: 4 },
      style: {
        fills: [{ isEnabled: true, fillType: 1, gradient: sketchGradient(1) }],
      },
    },
  ]),
  'a.sketchpalette': Buffer.from(
    JSON.stringify({
      gradients: [0, 1, 2].map((type) =>
        sketchGradient(type, { elipseLength: 0.5 }),
      ),
    }),
  ),
  'a.ai': aiFile(AI_DOCUMENT, { packs: false }),
  'lottie.json': Buffer.from(randomAnimation(4)),
  'a.lottie': zipFile({ 'a/a.json': randomAnimation(31) }, { packs: false }),
  'a.zip': zipFile(
    { 'a/b.css': 'linear-gradient(red, blue)', 'c.json': '["red", "tan"]' },
    { packs: false },
  ),
};
