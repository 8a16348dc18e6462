// https://developer.android.com/reference/kotlin/androidx/compose/ui/graphics/ShaderBrush

import type { WriteSettings } from '../../../kit/settings.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import { forAnyBox } from '../any-box.ts';
import { indented, listLines, withGaps } from '../code.ts';
import { noteOfBox, platformLayout } from '../layout.ts';
import {
  commentText,
  containerName,
  GENERATED,
  memberNamer,
  pascalCase,
} from '../names.ts';
import { argbHex, platformStops } from '../stops.ts';
import { DENSITY, HELPERS } from './helpers.ts';
import { float, shaderCall } from './shader.ts';

const IMPORTS: readonly string[] = [
  ...['Offset', 'Size'].map((name) => `androidx.compose.ui.geometry.${name}`),
  ...[
    'Brush',
    'Color',
    'LinearGradientShader',
    'RadialGradientShader',
    'Shader',
    'ShaderBrush',
    'SweepGradientShader',
    'TileMode',
  ].map((name) => `androidx.compose.ui.graphics.${name}`),
  ...['PI', 'abs', 'cos', 'hypot', 'sin', 'sqrt'].map(
    (name) => `kotlin.math.${name}`,
  ),
];

const TILE_MODES = { repeat: 'Repeated', reflect: 'Mirror' } as const;
const HARD_KEYWORDS =
  /^(?:as|break|class|continue|do|else|false|for|fun|if|in|interface|is|null|object|package|return|super|this|throw|true|try|typealias|typeof|val|var|when|while)$/;

const MATRIX_IMPORT = 'androidx.compose.ui.graphics.Matrix';
const USES_DENSITY = /\bdensity\b/;

function brushLines(
  item: WriteItem,
  identifier: string,
  { size }: WriteSettings,
): string[] {
  // For a box that was chosen, a squashed conic is fitted with more stops.
  const fixed = platformLayout(item, size, {
    kinds: size ? ['angle', 'circle'] : ['angle', 'circle', 'squashed'],
    repeats: true,
  });
  const layout = forAnyBox(fixed, item.gradient);
  const { geometry, spread, dependsOnSize } = layout;
  const { name, placement, statements = [] } = shaderCall(layout);
  const isCircleInOneBox =
    geometry.kind === 'ellipse' && statements.length === 0;
  const note = dependsOnSize || isCircleInOneBox ? noteOfBox(item, layout) : '';
  if ([...statements, ...placement].some((code) => USES_DENSITY.test(code))) {
    item.note(
      'screen-density',
      "its lengths are in dp, and a brush does not know the screen's density",
    );
  }
  const stops = platformStops(item, layout);
  const shaderArguments = [
    ...placement.map((argument) => `${argument},`),
    ...listLines(
      'colors = listOf(',
      stops.map(({ rgba }) => `Color(0x${argbHex(rgba)})`),
      '),',
      4,
    ),
    ...listLines(
      'colorStops = listOf(',
      stops.map(({ position }) => float(position)),
      '),',
      4,
    ),
    ...(spread === 'pad' ? [] : [`tileMode = TileMode.${TILE_MODES[spread]},`]),
  ];
  const head = 'override fun createShader(size: Size): Shader';
  const rest = [...indented(shaderArguments, 4), ')'];
  const body = [...statements, `return ${name}(`, ...rest];
  const method =
    statements.length === 0
      ? [`${head} = ${name}(`, ...rest]
      : [`${head} {`, ...indented(body, 4), '}'];
  return [
    `/** ${commentText(item.gradient)}${note && `.${note}`} */`,
    `val ${identifier}: Brush = object : ShaderBrush() {`,
    ...indented(method, 4),
    '}',
  ];
}

function withoutPackage(name: string): string {
  return name.replace(/.*\./, '');
}

/** Those of the names that the code uses outside its comments. */
function namesUsedIn(
  lines: readonly string[],
  names: readonly string[],
): string[] {
  const code = lines.filter((line) => !line.startsWith('/**'));
  const words = new Set(code.flatMap((line) => line.match(/\w+/g) ?? []));
  return names.filter((name) => words.has(withoutPackage(name)));
}

export function writeCompose(
  items: readonly WriteItem[],
  settings: WriteSettings,
): string {
  const reserved = IMPORTS.map(withoutPackage).join(' ');
  const identify = memberNamer(pascalCase, reserved);
  const brushes = items.map((item) =>
    brushLines(item, identify(item.gradient.name), settings),
  );
  const helperNames = namesUsedIn(brushes.flat(), Object.keys(HELPERS));
  const helpers = helperNames.map((name) => HELPERS[name].split('\n'));
  const code = [...brushes, ...helpers].flat();
  // A brush may be called Matrix, so the name alone does not show its use.
  const matrix = helperNames.includes('stretched') ? [MATRIX_IMPORT] : [];
  const imports = [...namesUsedIn(code, IMPORTS), ...matrix]
    .sort()
    .map((path) => `import ${path}`);
  const density = namesUsedIn(code, ['density']).length > 0 ? DENSITY : [];
  const packageName = settings.package
    ?.split('.')
    .map((part) => (HARD_KEYWORDS.test(part) ? `\`${part}\`` : part))
    .join('.');
  // Kotlin puts a file's own functions in a class that is named after the file,
  // so where two files have one name, that class would be declared twice too.
  const hasNamesake = settings.typeName !== undefined;
  const members = [density, ...brushes, ...(hasNamesake ? helpers : [])];
  const container = [
    `object ${settings.typeName ?? containerName(settings.fileName)} {`,
    ...indented(withGaps(members), 4),
    '}',
  ];
  const blocks = [
    [`// ${GENERATED}`],
    packageName ? [`package ${packageName}`] : [],
    imports,
    container,
    ...(hasNamesake ? [] : helpers),
  ];
  return `${withGaps(blocks).join('\n')}\n`;
}
