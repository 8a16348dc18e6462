// https://developer.android.com/reference/kotlin/androidx/compose/ui/graphics/ShaderBrush

import type { WriteSettings } from '../../../kit/settings.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import type { Extent, Point } from '../../../model/geometry/geometry.ts';
import { decimal } from '../../../support/numbers.ts';
import { indented, listLines, reachOf, withGaps } from '../code.ts';
import {
  nearestCircle,
  noteOfBox,
  type PlatformLayout,
  platformLayout,
} from '../layout.ts';
import {
  commentText,
  containerName,
  GENERATED,
  memberNamer,
  pascalCase,
} from '../names.ts';
import { argbHex, platformStops } from '../stops.ts';

/**
 * Kotlin functions that lay a gradient out for the size at which it is drawn.
 * A generated file has only those that it uses.
 */
const HELPERS: Readonly<Record<string, string>> = {
  stretchedEnd: `/** Ends a line so that its lines of equal colour stretch with the box. */
private fun stretchedEnd(size: Size, fromX: Float, fromY: Float, toX: Float, toY: Float): Offset {
    val dx = toX - fromX
    val dy = toY - fromY
    val x = dx / size.width
    val y = dy / size.height
    val length = (dx * dx + dy * dy) / (x * x + y * y)
    return Offset(fromX * size.width + x * length, fromY * size.height + y * length)
}`,
  alongAngle: `/** The point at a position on the line that CSS gives an angle. */
private fun alongAngle(size: Size, degrees: Float, position: Float): Offset {
    val x = sin(degrees * PI / 180).toFloat()
    val y = -cos(degrees * PI / 180).toFloat()
    val distance = (abs(size.width * x) + abs(size.height * y)) * (position - 0.5f)
    return Offset(size.width / 2 + x * distance, size.height / 2 + y * distance)
}`,
};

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

function float(value: number): string {
  return `${decimal(value, 7)}f`;
}

function offset([x, y]: Point): string {
  const share = (fraction: number, side: string): string => {
    const factor = float(fraction);
    if (factor === '0f') return factor;
    return factor === '1f' ? side : `${side} * ${factor}`;
  };
  return `Offset(${share(x, 'size.width')}, ${share(y, 'size.height')})`;
}

/** The Kotlin function that gives a circle's radius from two distances. */
function radiusFunction(extent: Extent): string {
  if (extent.endsWith('corner')) return 'hypot';
  return extent === 'closest-side' ? 'minOf' : 'maxOf';
}

/** The shader's name, and the arguments that place it. */
function shaderCall({ geometry, size }: PlatformLayout): [string, ...string[]] {
  switch (geometry.kind) {
    case 'line': {
      const { from, to } = geometry;
      const end =
        from[0] === to[0] || from[1] === to[1]
          ? offset(to)
          : `stretchedEnd(size, ${[...from, ...to].map(float).join(', ')})`;
      return ['LinearGradientShader', `from = ${offset(from)}`, `to = ${end}`];
    }
    case 'angle': {
      const at = (position: number): string =>
        `alongAngle(size, ${float(geometry.degrees)}, ${float(position)})`;
      return [
        'LinearGradientShader',
        `from = ${at(geometry.start)}`,
        `to = ${at(geometry.end)}`,
      ];
    }
    case 'circle': {
      const [across, down] = reachOf(geometry.center, geometry.extent).map(
        (share) => float(share * geometry.scale),
      );
      const measure = radiusFunction(geometry.extent);
      return [
        'RadialGradientShader',
        `center = ${offset(geometry.center)}`,
        `radius = ${measure}(size.width * ${across}, size.height * ${down})`,
      ];
    }
    case 'sweep':
      return ['SweepGradientShader', `center = ${offset(geometry.center)}`];
    default: {
      const share =
        nearestCircle(geometry.matrix, size).radius /
        Math.sqrt(size.width * size.height);
      const center = offset([geometry.matrix[4], geometry.matrix[5]]);
      return [
        'RadialGradientShader',
        `center = ${center}`,
        `radius = sqrt(size.width * size.height) * ${float(share)}`,
      ];
    }
  }
}

function brushLines(
  item: WriteItem,
  identifier: string,
  settings: WriteSettings,
): string[] {
  const layout = platformLayout(item, settings.size, {
    kinds: ['angle', 'circle'],
    repeats: true,
  });
  const { geometry, spread, size, dependsOnSize } = layout;
  const isLost =
    geometry.kind === 'ellipse' &&
    !nearestCircle(geometry.matrix, size).isExact;
  if (isLost) {
    item.warn(
      'shape-lost',
      'Compose has no ellipse, so it is a circle of the same area',
    );
  }
  const holdsForOneBox =
    !isLost && (dependsOnSize || geometry.kind === 'ellipse');
  const note = holdsForOneBox ? noteOfBox(item, layout) : '';
  const stops = platformStops(item, layout);
  const [shader, ...geometryArguments] = shaderCall(layout);
  const shaderArguments = [
    ...geometryArguments.map((argument) => `${argument},`),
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
  const method = [
    `override fun createShader(size: Size): Shader = ${shader}(`,
    ...indented(shaderArguments, 4),
    ')',
  ];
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
  const imports = namesUsedIn(code, IMPORTS).map((path) => `import ${path}`);
  const packageName = settings.package
    ?.split('.')
    .map((part) => (HARD_KEYWORDS.test(part) ? `\`${part}\`` : part))
    .join('.');
  // Kotlin puts a file's own functions in a class that is named after the file,
  // so where two files have one name, that class would be declared twice too.
  const hasNamesake = settings.typeName !== undefined;
  const members = hasNamesake ? [...brushes, ...helpers] : brushes;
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
