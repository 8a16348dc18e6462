import { quote } from '../../../support/errors.ts';
import { Budget } from '../../../support/limits.ts';
import { plainSpacing } from '../../text/decode.ts';
import { Cascade } from '../cascade/cascade.ts';
import type { StyledElement } from '../cascade/element.ts';
import { Environment } from '../cascade/environment.ts';
import { RuleSet } from '../cascade/rule-set.ts';
import { Styles } from '../cascade/styles.ts';
import { functionName, type Nodes, parseNodes, textOf } from '../parse/nodes.ts';
import { type BodyReader, layersOf, readLayer } from './layers.ts';
import { SassVariables } from './sass-variables.ts';
import { looseStatement } from './statements.ts';

/** Reads CSS values that stand outside any stylesheet, where a variable has only its fallback or the user's value. */
export class LooseValues {
  private readonly styles: Styles;

  constructor(define: ReadonlyMap<string, string>, fileLength: number) {
    const budget = new Budget('variables', fileLength);
    const sass = new SassVariables([], define, budget);
    const cascade = new Cascade(new RuleSet([], 'imagined', budget), new Environment({}));
    this.styles = new Styles(cascade, { define, tokenize: (statement) => sass.substitute(statement) });
  }

  layers(written: string): BodyReader[] {
    const text = plainSpacing(written);
    const element: StyledElement = { tag: '', attributes: new Map(), parent: undefined, children: [] };
    const isDropped = (node: Nodes[number]): boolean =>
      !/^(?:[,;!]|important)$/i.test(String(node)) && !/(?:-gradient|^var)$/.test(functionName(node));
    const dropped = parseNodes(text).filter(isDropped);
    return layersOf(looseStatement(text), (statement) => this.styles.resolve(statement, element)).map(
      (layer) => (context) => {
        if (dropped.length > 0)
          context.warn(
            'value-ignored',
            `${quote(textOf(dropped))} is no part of the gradient and was left out`,
          );
        return readLayer(layer, context);
      },
    );
  }
}
