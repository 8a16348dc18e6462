// A gradient's attributes, inherited through `href`:
// https://www.w3.org/TR/SVG2/pservers.html#PaintServerTemplates

import type { Styles } from '../../css/cascade/styles.ts';
import type { Element } from '../../encodings/xml/document.ts';
import { IDENTITY, type Matrix } from '../../model/geometry/matrix.ts';
import { quote } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';
import {
  aboutOrigin,
  parseCssTransform,
  styledTransform,
} from './transforms.ts';
import { parseLength, parseTransform } from './units.ts';

export class GradientAttributes {
  private readonly chain: readonly Element[];
  private readonly warn: Warn;

  /** `chain` is the gradient, then those that it refers to. */
  constructor(chain: readonly Element[], warn: Warn) {
    this.chain = chain;
    this.warn = warn;
  }

  private parsed<Value>(
    name: string,
    text: string | undefined,
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const value = text === undefined ? undefined : parse(text.trim());
    if (text !== undefined && value === undefined) {
      this.warn(
        'invalid-attribute',
        `${name}=${quote(text)} is not valid, and was ignored as a browser would`,
      );
    }
    return value;
  }

  choice<Choice extends string>(
    name: string,
    choices: readonly Choice[],
  ): Choice | undefined {
    const written = this.chain
      .find(({ attributes }) => attributes.has(name))
      ?.attributes.get(name);
    return this.parsed(name, written, (text) =>
      choices.find((choice) => choice === text.toLowerCase()),
    );
  }

  /** A coordinate comes only from a gradient of the same kind. */
  length(name: string, whole: number): number | undefined {
    const holder = this.chain.find(
      ({ tag, attributes }) =>
        tag === this.chain[0].tag && attributes.has(name),
    );
    return this.parsed(name, holder?.attributes.get(name), (text) =>
      parseLength(text, whole),
    );
  }

  /**
   * `gradientTransform` is the presentation attribute of the `transform`
   * property.
   */
  transform(styles: Styles): Matrix {
    for (const element of this.chain) {
      const styled = styledTransform(element, styles);
      const written = element.attributes.get('gradienttransform');
      if (styled === undefined && written === undefined) continue;
      const matrix =
        this.parsed('transform', styled, parseCssTransform) ??
        this.parsed('gradienttransform', written, parseTransform);
      return aboutOrigin(matrix ?? IDENTITY, this.chain[0], styles);
    }
    return IDENTITY;
  }
}
