// Every cause of a warning or a note, with its code and its remedy. The tables
// in docs/messages.md are made from these by `npm run make:docs`.
import { optionName, phrase } from './wording.ts';

export const WARNING_CODES = [
  'noise-skipped',
  'noise-approximated',
  'book-color',
  'invalid-gradient',
  'value-ignored',
  'encoding-assumed',
  'size-assumed',
  'color-assumed',
  'groups-lost',
  'geometry-lost',
  'gamut-clipped',
  'stops-kept',
  'tolerance-missed',
  'method-not-stored',
  'option-ignored',
  'shapes-differ',
  'browsers-differ',
  'not-pruned',
] as const;

export type WarningCode = (typeof WARNING_CODES)[number];

export interface Cause {
  readonly meaning: string;
  /** It ends each message of the kind, unless `hasOwnRemedy`. */
  readonly remedy: string;
  /** Each message words the remedy for its case, and this one sums them up. */
  readonly hasOwnRemedy?: true;
}

function withCode<Kind extends string>(
  code: WarningCode,
  causes: Record<Kind, Cause>,
): Record<Kind, Cause & { readonly code: WarningCode }> {
  const entries = Object.entries<Cause>(causes);
  return Object.fromEntries(
    entries.map(([kind, cause]) => [kind, { ...cause, code }]),
  ) as Record<Kind, Cause & { code: WarningCode }>;
}

function ownRemedy(meaning: string, remedy: string): Cause {
  return { meaning, remedy, hasOwnRemedy: true };
}

/** For a loss that only the user can judge, or make up for elsewhere. */
function allow(kind: string): string {
  return optionName('allow', kind);
}

const STACK: string = optionName('stack');
const DEFINE: string = optionName('define');
const SCOPE: string = optionName('scope');

export const WARNING_KINDS = {
  ...withCode('invalid-gradient', {
    'faulty-gradient': ownRemedy(
      'A gradient breaks its format, and was left out',
      'correct it at the place given',
    ),
    unresolved: ownRemedy(
      'A gradient needs a variable, a token or a file that was not found or that refers to itself, and was left out',
      `give it with ${DEFINE}, add its file to the inputs, or correct the reference`,
    ),
    'needs-compiler': ownRemedy(
      'A gradient is Less that needs evaluating, and was left out',
      'compile it and pipe it in',
    ),
    unsupported: ownRemedy(
      'A gradient or a file has no ramp of colours that can be read, such as a mesh',
      'change, save or export it as the message says',
    ),
    'duplicate-entry': ownRemedy(
      'A zip has different files at one path, and only one was read',
      'unpack it, and rename the others',
    ),
  }),
  ...withCode('noise-skipped', {
    'noise-skipped': ownRemedy(
      'A noise gradient was left out',
      `give ${optionName('noise', 'approximate')}, or write json or grd`,
    ),
  }),
  ...withCode('noise-approximated', {
    'noise-approximated': {
      meaning: "The colours are a look-alike, not Photoshop's",
      remedy: `if it is close enough, give ${allow('noise-approximated')}`,
    },
  }),
  ...withCode('book-color', {
    'book-color': ownRemedy(
      'A book colour has no value, so its gradient was left out',
      `give it with ${DEFINE}`,
    ),
  }),
  ...withCode('value-ignored', {
    'blend-mode': {
      meaning: 'A blend mode other than Normal was left out',
      remedy: `set that mode where you use the gradient, as with CSS's mix-blend-mode or background-blend-mode, and give ${allow('blend-mode')}`,
    },
    'layer-opacity': {
      meaning: "A layer's or a shape's own opacity was left out",
      remedy: `${STACK} applies it`,
    },
    'stack-opacity': {
      meaning:
        'An opacity cannot be applied to noise, or to gradients that show through one another',
      remedy: `set it where you use the result, as with CSS's opacity, and give ${allow('stack-opacity')}`,
    },
    'color-beneath': ownRemedy(
      'A colour that shows through a gradient was left out',
      `${STACK} keeps it`,
    ),
    'unknown-color-beneath': ownRemedy(
      'What stands beneath a gradient is no colour that is known',
      'correct or define it',
    ),
    'image-layer': {
      meaning: 'An image or a pattern among the layers was left out',
      remedy: `add it where you use the gradient, and give ${allow('image-layer')}`,
    },
    'background-size': {
      meaning: "A rule's background-size was left out",
      remedy: `keep it where you use the gradient, and give ${allow('background-size')}`,
    },
    'background-position': {
      meaning: "A rule's background-position was left out",
      remedy: `keep it where you use the gradient, and give ${allow('background-position')}`,
    },
    'extra-text': {
      meaning: 'A CSS value holds more than gradients and a colour',
      remedy: 'take it out of the value',
    },
    'cut-short': ownRemedy(
      'A stylesheet ends inside a rule',
      'check that it is complete',
    ),
    'shape-transform': {
      meaning: "An SVG or Lottie shape's turn, skew or clip was left out",
      remedy: `transform the element that you use it on, and give ${allow('shape-transform')}`,
    },
    'invalid-attribute': {
      meaning: 'An SVG attribute is not valid, and was ignored as in a browser',
      remedy: 'correct it',
    },
    animation: {
      meaning: 'An SVG gradient or an Android drawable is animated',
      remedy: `if its still state will do, give ${allow('animation')}`,
    },
    'duplicate-key': ownRemedy('A JSON key appears twice', 'rename one'),
    'unknown-field': {
      meaning: 'A JSON field that may change the look is not understood',
      remedy: 'remove it, or write the gradient as a CSS value',
    },
    'invalid-direction': {
      meaning: "A JSON gradient's direction is not one that CSS has",
      remedy:
        'write it as in CSS, such as "45deg" for linear, "circle at top" for radial or "from 45deg" for conic',
    },
    'token-direction': {
      meaning: "The direction in a token's $extensions was left out",
      remedy: `then give ${allow('token-direction')}`,
    },
    'percent-positions': ownRemedy(
      "A token's positions were read as percentages",
      'write them from 0 to 1',
    ),
    'moved-stop': {
      meaning: "A token's stop is out of range or out of order, and was moved",
      remedy: 'write the positions in order, from 0 to 1',
    },
    'extra-gradient': ownRemedy(
      'A second gradient in a .ggr was left out',
      'give it a file of its own',
    ),
    'pattern-slice': {
      meaning: 'A slice of a .cpt is a pattern, and was left clear',
      remedy: 'give that slice a colour',
    },
    'unknown-setting': {
      meaning: 'An Illustrator gradient has a setting that is not known',
      remedy: `if the result looks right, give ${allow('unknown-setting')}`,
    },
    'aspect-ratio': {
      meaning: "A Photoshop gradient's aspect ratio was left out",
      remedy: 'make it a circle in Photoshop',
    },
    'noise-settings': {
      meaning:
        "A noise gradient's reversal, reflection or opacity was left out",
      remedy: 'switch them off in Photoshop, or make the gradient a solid one',
    },
    'smoothed-opacity': {
      meaning: "Sketch's smoothing of opacity was left out",
      remedy: 'switch off Smooth Opacity in Sketch',
    },
    'android-angle': {
      meaning: "An Android shape's angle is no multiple of 45",
      remedy: 'round it to one',
    },
    'drawable-effect': ownRemedy(
      'Something on or around an Android gradient was left out',
      `define or change it as the message says, or give ${allow('drawable-effect')}`,
    ),
    'layer-effect': {
      meaning:
        "A Lottie layer's effect or style may change its colours, and was left out",
      remedy: `remove it, or if the result looks right give ${allow('layer-effect')}`,
    },
    'opacity-lost': {
      meaning: 'The target format has no opacity',
      remedy: 'write a format that has it, such as css',
    },
    'late-orientation': ownRemedy(
      "A PNG's orientation comes after its pixels, and was left out",
      'turn the pixels themselves',
    ),
    'animated-image': ownRemedy(
      'Only the still image of an animated PNG was mapped',
      'map each frame as a file of its own',
    ),
  }),
  ...withCode('color-assumed', {
    'current-color': ownRemedy(
      'currentColor was read as black',
      `choose it with ${optionName('foreground')}`,
    ),
    'color-scheme': {
      meaning: 'light-dark() was read for a light page',
      remedy: `write the colour out, or for a stylesheet's dark theme give ${optionName('scope', 'dark')}`,
    },
    'device-color': {
      meaning: 'A system colour or device-cmyk() depends on the device',
      remedy: 'write the colour out, in hex for example',
    },
    'variable-guessed': ownRemedy(
      'Rules that need not match disagree on a variable',
      `choose with ${SCOPE} or ${DEFINE}`,
    ),
    'bare-variable': {
      meaning:
        'A custom property has a Sass variable that Sass does not replace',
      remedy: 'interpolate it, as in #{$name}',
    },
    'line-comment': {
      meaning: 'A variable follows //, so a browser would drop it',
      remedy: 'write the comment between /* and */',
    },
    'cascade-assumed': ownRemedy(
      'A value depends on a condition, a selector or a function that is not modelled',
      `give the variable with ${DEFINE}, or currentColor with ${optionName('foreground')}`,
    ),
    'elements-differ': ownRemedy(
      "A page's rule gives its elements different gradients, and the first was taken",
      `give the variables with ${DEFINE}, or currentColor with ${optionName('foreground')}`,
    ),
    'missing-import': ownRemedy(
      'An import was not found, so fallbacks or earlier values were taken',
      'put that file beside the input',
    ),
    'token-set': {
      meaning: 'Token sets disagree on a reference',
      remedy: "give the token a value in the gradient's own set",
    },
    'color-modifier': {
      meaning: "A token's colour modifier does not apply to a gradient",
      remedy: 'remove it, or put it on the colours',
    },
    'channel-scale': {
      meaning: 'No channel exceeds 1, so the scale was taken as 0 to 1',
      remedy: 'write the colours in hex',
    },
    'theme-color': ownRemedy(
      "An Android theme's colour was read as black",
      `give it with ${DEFINE}`,
    ),
    'resource-guessed': ownRemedy(
      "An Android project's themes or modules disagree on a value",
      `choose with ${SCOPE} or ${DEFINE}`,
    ),
    'color-profile': {
      meaning: "A document's colours were read without its profile",
      remedy: 'convert the document to the profile that they were read as',
    },
    'image-profile': ownRemedy(
      "A PNG's colour space was not applied",
      'convert the image to sRGB first',
    ),
    'color-mode': {
      meaning: 'A gradient in a CMYK, grey or Lab document was blended as RGB',
      remedy: 'convert the document to RGB Color in Photoshop',
    },
    'spot-color': {
      meaning: 'A spot or global colour was read as its process colour',
      remedy: 'make it a process colour in Illustrator',
    },
    'unknown-method': {
      meaning: "A document's way of blending is not known",
      remedy: `choose the same in the document, or if the result looks right give ${allow('unknown-method')}`,
    },
    'old-gray': {
      meaning: 'Which end of a grey in a version 3 .grd is white is not known',
      remedy: `if it is right, give ${allow('old-gray')}`,
    },
  }),
  ...withCode('size-assumed', {
    'box-size': ownRemedy(
      'The result depends on the size of a box, which was assumed',
      `set it with ${optionName('size')}`,
    ),
    'font-size': {
      meaning: 'Lengths were measured for a 16px font',
      remedy: 'write them in px',
    },
    'shape-bounds': {
      meaning:
        "The bounds of a gradient's shape or layer are not known exactly",
      remedy: `paint a rectangle with it, or if the result looks right give ${allow('shape-bounds')}`,
    },
    'turned-node': ownRemedy(
      "Figma's API did not give the size of a turned node",
      'ask the API for geometry=paths',
    ),
  }),
  ...withCode('geometry-lost', {
    'shape-lost': {
      meaning: 'The target format cannot hold the shape, angle, focus or tilt',
      remedy: `write svg instead, or if this will do give ${allow('shape-lost')}`,
    },
    'needs-exact': ownRemedy(
      'A CSS gradient cannot hold a focus or a tilted ellipse',
      `give ${optionName('exact')}`,
    ),
    'layers-lost': {
      meaning: 'The target format holds no layers',
      remedy: 'to keep the layers together, write css or svg',
    },
    'layout-not-read': {
      meaning: "Only the colours of a document's gradient could be read",
      remedy: `lay it out with ${phrase({ command: '--shape and --direction', library: 'withLayout' })}, and give ${allow('layout-not-read')}`,
    },
  }),
  ...withCode('gamut-clipped', {
    'gamut-clipped': {
      meaning: 'Colours outside sRGB were clipped, channel by channel',
      remedy: `write json, which keeps them, or give ${allow('gamut-clipped')}`,
    },
  }),
  ...withCode('stops-kept', {
    'stops-kept': ownRemedy(
      "The designer's stops alone are beyond the tolerance",
      `leave out ${optionName('keepStops')}`,
    ),
  }),
  ...withCode('tolerance-missed', {
    'tolerance-missed': {
      meaning: "The format's precision cannot meet the tolerance",
      remedy: `raise ${optionName('tolerance')} well above that figure, or if it is close enough give ${allow('tolerance-missed')}`,
    },
  }),
  ...withCode('method-not-stored', {
    'method-not-stored': {
      meaning:
        'The .grd looks right only if the method named is chosen in Photoshop',
      remedy: `then give ${allow('method-not-stored')}`,
    },
  }),
  ...withCode('browsers-differ', {
    'chromium-differs': ownRemedy(
      'Chromium may draw this otherwise than the specification',
      'change it as the message says',
    ),
    'alpha-function': {
      meaning:
        'Chromium may blend an alpha() colour in sRGB, unless the gradient names its space',
      remedy: `once the space is named, give ${allow('alpha-function')}`,
    },
    'svg-blend': {
      meaning: "Chromium blends an SVG's newer colour notations in Oklab",
      remedy: 'write the colours in hex',
    },
    'token-blend': {
      meaning: 'A browser may blend the colours of a token in Oklab',
      remedy: 'write the colours in sRGB, or keep the gradient as a CSS value',
    },
    'fine-repeats': {
      meaning: 'SVG renderers misplace the wedges of a fine conic repeat',
      remedy: 'write one of those',
    },
  }),
  ...withCode('shapes-differ', {
    'shapes-differ': {
      meaning: 'diff compared only the ramps',
      remedy: `if only the colours matter, give ${allow('shapes-differ')}`,
    },
  }),
  ...withCode('encoding-assumed', {
    'text-encoding': ownRemedy(
      'The text was read as Windows-1252',
      'save it as UTF-8',
    ),
    'name-encoding': ownRemedy(
      'The encoding of a name in a zip was guessed',
      'unpack the zip first',
    ),
  }),
  ...withCode('groups-lost', {
    'groups-lost': ownRemedy(
      "A .grd's gradients are whole, but its groups are damaged",
      'get a complete copy, or export it again',
    ),
  }),
  ...withCode('option-ignored', {
    'unused-flag': ownRemedy(
      "None of the run's formats takes a flag. A search takes every reading flag",
      'leave it out',
    ),
    'noise-edit': ownRemedy(
      'A noise gradient has no stops to edit',
      `give ${optionName('noise', 'approximate')}`,
    ),
    'color-notation': {
      meaning: 'CSS lacks the notation that was asked for',
      remedy: `give ${optionName('colorFormat', 'hsl')} instead`,
    },
    'define-ignored': {
      meaning:
        'A Sass file that is loaded uses its own value of a defined variable',
      remedy:
        'change it there, or pass it to the module, as in @use "theme" with ($name: $name)',
    },
    'plugin-name': ownRemedy(
      'A plugin has a key or a capability that is not known',
      'correct the plugin',
    ),
  }),
  ...withCode('not-pruned', {
    'not-pruned': ownRemedy(
      'An old output was kept, since it was changed or its input was not read whole',
      'mend the input, or delete the file by hand',
    ),
  }),
};

/** One cause of a warning. A plugin that names only a code has it as its kind. */
export type WarningKind = keyof typeof WARNING_KINDS;

export const NOTE_KINDS = {
  'not-read': ownRemedy(
    'Something looks like a gradient, and was not converted',
    'write it in a form that is read, as the message says',
  ),
  'only-swatches': {
    meaning:
      "A document gave only swatches or styles, which may be its application's stock ones",
    remedy: `if you want them give ${allow('only-swatches')}, and otherwise ${optionName('used')}`,
  },
  'screen-density': {
    meaning:
      "Compose gives a brush its size in the screen's pixels, and not in dp",
    remedy: `set the object's density before drawing, and give ${allow('screen-density')}`,
  },
  'sass-failed': ownRemedy(
    'A Sass file does not compile, and no gradient in it is visibly lost',
    'mend what the message names',
  ),
  'sass-partial': {
    meaning:
      'A partial does not compile alone, and an input that loads it does',
    remedy: `look there, and give ${allow('sass-partial')}`,
  },
  'sass-alias': {
    meaning: 'A Sass import was taken for the one input whose path ends so',
    remedy: `to be sure, give its folder with ${optionName('loadPath')}, or its alias under "paths" in tsconfig.json`,
  },
  'slow-sass': {
    meaning: 'Compiling Sass has taken over 8 seconds',
    remedy:
      'install sass-embedded@1 beside gradconv, which is several times as quick',
  },
  'drawable-variant': ownRemedy(
    'An Android drawable may look otherwise at night, on another device or in another build',
    `choose with ${SCOPE} or ${DEFINE}, or give ${allow('drawable-variant')}`,
  ),
  'still-frame': {
    meaning: 'A Lottie gradient, or the shape that it paints, is animated',
    remedy: `if that frame will do, give ${allow('still-frame')}`,
  },
  expression: {
    meaning:
      'A Lottie gradient depends on an expression, and has the value that is stored beside it',
    remedy: `convert the expression to keyframes, or if the result looks right give ${allow('expression')}`,
  },
  'point-list': ownRemedy(
    'A .cpt looks like a list of points, and was read as equal bands',
    'write slices, with two values and two colours on each line',
  ),
  'studio-folder': ownRemedy(
    'The word studio was taken as a file or a folder, and not as the command',
    'write ./studio, or run the command from another folder',
  ),
} satisfies Record<string, Cause>;

export type NoteKind = keyof typeof NOTE_KINDS;
