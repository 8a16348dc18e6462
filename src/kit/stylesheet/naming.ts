import { isTokenHash, isTokenIdent } from '@csstools/css-tokenizer';
import { tokensOf } from '../../codecs/css/parse/nodes.ts';
import type { Block, Statement } from '../../codecs/css/sheet/statements.ts';

const MAX_NAME_LENGTH = 200;

/** The words of the first selector: `.card > .title:hover` gives `card title hover`. */
function selectorWords(selector: string): string[] {
  return tokensOf(selector.slice(0, MAX_NAME_LENGTH).split(/(?<!\\),/)[0]).flatMap((token) =>
    isTokenIdent(token) || isTokenHash(token) ? [token[4].value] : [],
  );
}

function blockName({ prelude, parent }: Block): string {
  const outer = parent ? blockName(parent) : '';
  if (prelude.startsWith('@') && !/^@(?:mixin|utility|keyframes)\s/i.test(prelude)) return outer;
  const own = selectorWords(prelude).join('-');
  // In Sass, `&-primary` continues its parent's name.
  const joint = /^&[\w-]/.test(prelude) || !outer || !own ? '' : '-';
  return (outer + joint + own).slice(0, MAX_NAME_LENGTH);
}

/** From the variable, else the selector, else a label before a lone value. Empty where there is none. */
export function nameOf({ property = '', block }: Statement): string {
  const variable = /^(?:--|[$@])(.+)/.exec(property)?.[1];
  if (variable)
    return /^@theme\b/i.test(block.prelude) ? variable.replace(/^background-image-/, '') : variable;
  return (
    blockName(block) || (/^(?:-\w+-)?(?:background|mask|border|list-style)/.test(property) ? '' : property)
  );
}
