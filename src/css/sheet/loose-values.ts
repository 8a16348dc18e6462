import { plainSpacing } from '../../encodings/text/decode.ts';
import type { ReadSettings } from '../../kit/settings.ts';
import { quote } from '../../support/errors.ts';
import { Budget } from '../../support/limits.ts';
import { Cascade } from '../cascade/cascade.ts';
import { Environment } from '../cascade/environment.ts';
import { RuleSet } from '../cascade/rule-set.ts';
import { Styles } from '../cascade/styles.ts';
import type { Value } from '../cascade/substitute.ts';
import type { CssContext } from '../parse/dimension.ts';
import {
  functionName,
  type Nodes,
  parseNodes,
  splitAtCommas,
  textOf,
} from '../parse/nodes.ts';
import { SassVariables } from '../sass/plain.ts';
import {
  type Beneath,
  backgroundOf,
  isColor,
  partsOfShorthand,
  whatShowsBeneath,
} from './background.ts';
import {
  type BodyReader,
  type Layer,
  layersOf,
  readLayer,
  resolvedNodes,
} from './layers.ts';
import { looseStatement, type Statement } from './statements.ts';

type LooseSettings = Pick<ReadSettings, 'define' | 'stack' | 'keepsCovered'>;

/**
 * What is neither a gradient, nor the colour that may end the value, nor
 * punctuation.
 */
function droppedParts(text: string): Nodes {
  const isRead = (node: Nodes[number]): boolean =>
    /^(?:[;!]|important)$/i.test(String(node)) ||
    /(?:-gradient|^var)$/.test(functionName(node));
  const items = splitAtCommas(parseNodes(text));
  const color = items[items.length - 1].find(isColor);
  return items.flat().filter((node) => node !== color && !isRead(node));
}

/**
 * Reads CSS values that stand outside any stylesheet, where a variable has only
 * its fallback or the user's value.
 */
export class LooseValues {
  private readonly styles: Styles;
  private readonly settings: LooseSettings;

  constructor(settings: LooseSettings, fileLength: number) {
    const { define } = settings;
    const budget = new Budget('variables', fileLength);
    const sass = new SassVariables([], define, budget);
    const cascade = new Cascade(
      new RuleSet([], budget),
      new Environment({}, budget),
    );
    this.styles = new Styles(cascade, {
      define,
      tokenize: (statement) => sass.substitute(statement),
    });
    this.settings = settings;
  }

  private resolve(statement: Statement): Value {
    return this.styles.resolve(statement, {
      tag: '',
      attributes: new Map(),
      parent: undefined,
      children: [],
    });
  }

  private beneathOf(
    statement: Statement,
    layers: readonly Layer[],
    context: CssContext,
  ): Beneath {
    const nodes = resolvedNodes(statement, (part) => this.resolve(part));
    const background = backgroundOf(
      (longhand) => partsOfShorthand(nodes, longhand),
      context,
    );
    const readers = layers.map(
      (layer) => () => readLayer(layer, { ...context, warn: () => {} }),
    );
    return whatShowsBeneath(background, nodes, readers, this.settings);
  }

  /** With the stack option, the last layer has the colour beneath it. */
  layers(written: string): BodyReader[] {
    const statement = looseStatement(plainSpacing(written));
    const dropped = droppedParts(statement.value);
    const layers = layersOf(statement, (part) => this.resolve(part));
    let beneath: Beneath | undefined;
    return layers.map((layer) => (context) => {
      if (dropped.length > 0) {
        context.warn(
          'extra-text',
          `${quote(textOf(dropped))} is no part of the gradient and was left out`,
        );
      }
      const body = readLayer(layer, context);
      beneath ??= this.beneathOf(statement, layers, context);
      const { color, warnings } = beneath;
      for (const warning of warnings) context.warn(...warning);
      return color && layer === layers.at(-1)
        ? { ...body, beneath: { layers: [], color } }
        : body;
    });
  }
}
