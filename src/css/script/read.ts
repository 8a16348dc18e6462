// Reads the CSS gradients in the strings of a script, or of a page's scripts.

import { locator } from '../../encodings/text/locate.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { type Cover, spanOf } from '../sheet/marks.ts';
import {
  addCandidates,
  candidatesIn,
  type Sheet,
} from '../sheet/stylesheet.ts';
import { constantsIn } from './constants.ts';
import { CssTexts } from './css-text.ts';
import { ScriptSheet } from './sheet.ts';
import { stringsIn } from './strings.ts';
import { type ScriptSpan, Syntax } from './syntax.ts';

/** It may be bound to an attribute, whose element and property then name it. */
export interface Script extends ScriptSpan {
  readonly name?: string;
  readonly key?: string;
}

/** What a page or a component has besides its scripts. */
export interface Surroundings {
  readonly sheet?: Sheet;
  /** The names that its template binds. */
  readonly boundNames?: readonly string[];
  /** Whether the gradients there have been read already. */
  readonly isRead?: (span: Span) => boolean;
}

export async function readScripts(
  text: string,
  scripts: readonly Script[],
  context: ReadContext,
  { sheet: page, boundNames = [], isRead }: Surroundings = {},
): Promise<void> {
  const syntax = new Syntax(text);
  const parsed = scripts.map((script) => syntax.add(script));
  context.account.settle({ covers: syntax.comments }, 'unused');
  const constants = constantsIn(syntax.root, boundNames);
  const texts = new CssTexts(syntax, constants, context.settings.define);
  const locate = locator(text);
  const own = new ScriptSheet(syntax, texts, locate);
  for (const [i, { name = '', key }] of scripts.entries()) {
    for (const one of stringsIn(parsed[i], syntax.root, { name, key }, syntax))
      if (!isRead?.(one.operands[0][0])) own.add(one);
  }
  const cover: Cover = (statement, { start, end } = spanOf(statement)) => [
    { start: own.sourceOf(start), end: own.sourceOf(end - 1) + 1 },
  ];
  const sheet: Sheet = {
    ...page,
    statements: [...(page?.statements ?? []), ...own.statements],
    length: own.length,
    spans: scripts,
    locate: (offset) => locate(own.sourceOf(offset)),
    cover,
  };
  const sets = await candidatesIn(sheet, [...own.names.keys()], context);
  const named = sets.map((copies) =>
    copies.map((candidate) => ({
      ...candidate,
      name: own.names.get(candidate.statement) || context.defaultName,
      errorFor: texts.errorFor,
    })),
  );
  await addCandidates(named, context);
}
