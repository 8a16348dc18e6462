import { layersOf } from '../../codecs/css/sheet/layers.ts';
import { type Block, type Statement, splitStatements } from '../../codecs/css/sheet/statements.ts';
import { Variables } from '../../codecs/css/sheet/variables.ts';
import type { Locator } from '../../codecs/text/locate.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Place } from '../../support/errors.ts';
import { layerName } from '../../support/names.ts';
import { groupFallbacks } from './fallbacks.ts';
import { nameOf } from './naming.ts';
import { splitOutsideBrackets } from './stop-list.ts';

const NAMES_GRADIENT = /-gradient\s*\(/i;
const USES_VARIABLE = /var\(|\$/i;
const TAKES_IMAGE = /^(?:-\w+-)?(?:background|mask|border-image)(?:-image|-source)?$/;

/** What changes how a background looks, but is no part of the gradient. */
function uncarriedBy({ property, value }: Statement): string | undefined {
  if (property === 'background-blend-mode')
    return /[a-z]/i.test(value.replace(/normal/gi, '')) ? property : undefined;
  const size =
    property === 'background'
      ? splitOutsideBrackets(value, /\//, 2)[1]
      : property === 'background-size'
        ? value
        : undefined;
  return size === undefined || /^\s*(?:auto|cover|contain|100%\s+100%)/i.test(size)
    ? undefined
    : 'background-size';
}

function uncarriedProperties(statements: readonly Statement[]): Map<Block, string> {
  const uncarried = new Map<Block, string>();
  for (const statement of statements) {
    const property = uncarriedBy(statement);
    if (property) uncarried.set(statement.block, property);
  }
  return uncarried;
}

export function readStylesheet(
  css: string,
  locate: Locator,
  context: ReadContext,
): 'whole' | 'in-rule' | 'in-selector' {
  const { statements, unclosed } = splitStatements(css, locate);
  const { define, foreground, size } = context.settings;
  const variables = new Variables(statements, define, css.length);
  const uncarried = uncarriedProperties(statements);

  const addLayers = (statement: Statement): void => {
    const { value, offset, block, property = '' } = statement;
    const name = nameOf(statement) || context.defaultName;
    const valuePlace = (): Place => locate(offset + Math.max(0, value.search(/\S/)));
    context.attempt({ name, place: valuePlace }, () => {
      const layers = layersOf(statement, variables);
      layers.forEach((layer, i) => {
        const { at } = layer;
        const place = at >= offset && at < offset + value.length ? (): Place => locate(at) : valuePlace;
        const own = layerName(name, i, layers.length);
        const lost = property.startsWith('background') && uncarried.get(block);
        context.add({ name: own, place }, (warn) => {
          if (lost) warn('value-ignored', `the rule's ${lost} is no part of the gradient and was left out`);
          return layer.read({ foreground, size, warn });
        });
      });
    });
  };

  const candidates = statements.filter(
    ({ property, value }) =>
      NAMES_GRADIENT.test(value) || (USES_VARIABLE.test(value) && TAKES_IMAGE.test(property ?? '')),
  );
  for (const copies of groupFallbacks(candidates)) {
    const before = context.count;
    // As in a browser, a copy stands in only where the better one is not valid.
    for (const statement of copies) if (context.count === before) addLayers(statement);
  }
  if (unclosed) return 'in-rule';
  return /^\s*[.#][\w-]/.test(css.slice(Math.max(css.lastIndexOf('}'), css.lastIndexOf(';')) + 1))
    ? 'in-selector'
    : 'whole';
}
