// Finds the art that blends colours with no single ramp, so that it is said:
//
//   /Mesh X!                           a mesh
//   (Anon Q3=) /Name ,                 a style, which a path takes by name
//   /SmoothShadingStyle : ...          makes that style a freeform gradient
//   1 (Anon Q3=) XW                    a use of it
//   /ForeignObject :                   art from a PDF, whose data is not read
//
// The PDF half has a mesh as a shading of type 4 to 7 (section 8.7.4.5):
// https://opensource.adobe.com/dc-acrobat-sdk-docs/pdfstandards/PDF32000_2008.pdf

import type { ReadContext } from '../../kit/read-context.ts';
import { UnreadableKindError } from '../../support/errors.ts';
import { STRING } from './definitions.ts';

const STYLE_OR_FREEFORM = new RegExp(
  `^(?:(${STRING}) /Name ,|/SmoothShadingStyle :)`,
  'gm',
);
const STYLE_USE = new RegExp(String.raw`^\d+ (${STRING}) XW$`, 'gm');
const MESH = /^\/Mesh X!/m;
const FOREIGN_ART = /^\/ForeignObject :/m;
const MESH_SHADING = /\/ShadingType\s+[4-7]\b/;

function hasFreeform(document: string, art: readonly string[]): boolean {
  if (!document.includes('/SmoothShadingStyle')) return false;
  const freeformStyles = new Set<string>();
  let style = '';
  for (const [, name] of document.matchAll(STYLE_OR_FREEFORM)) {
    if (name) style = name;
    else freeformStyles.add(style);
  }
  return art.some((text) =>
    Array.from(text.matchAll(STYLE_USE)).some(([, name]) =>
      freeformStyles.has(name),
    ),
  );
}

/** `art` is the text of the layers and of each symbol that is placed. */
export function reportRamplessArt(
  { document, pdf }: { document: string; pdf: string },
  art: readonly string[],
  context: ReadContext,
): void {
  const skip = (name: string): void => {
    const message = `a ${name} has no single ramp of colours; export it as an image`;
    const cause = new UnreadableKindError(message, { offset: 0 });
    context.skip({ name, covers: [] }, cause);
  };
  const holds = (pattern: RegExp): boolean =>
    art.some((text) => pattern.test(text));
  const isFreeform = hasFreeform(document, art);
  // A freeform gradient is drawn as foreign art, which is then no other loss.
  const isForeign = !isFreeform && holds(FOREIGN_ART);
  const isMesh = holds(MESH) || (isForeign && MESH_SHADING.test(pdf));
  if (isMesh) skip('mesh');
  if (isFreeform) skip('freeform gradient');
  if (!isForeign || isMesh) return;
  context.account.enter(
    { covers: [] },
    {
      status: 'not-read',
      name: 'Non-Native Art',
      place: { path: '$.layers' },
      reason:
        'art that came from a PDF may hold gradients, and is not read; in Illustrator, paint it again with a gradient of your own',
      isLeftOver: true,
    },
  );
}
