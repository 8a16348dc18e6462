// Whether a value means the same to Sass as it does to CSS, once its variables
// are replaced. This lists what is known to, so any other idiom is compiled.

import {
  type CSSToken,
  isTokenComma,
  isTokenFunction,
  isTokenWhiteSpaceOrComment,
  TokenType,
} from '@csstools/css-tokenizer';
import { tokensOf } from '../parse/nodes.ts';

const MATH = /^(?:calc|min|max|clamp)$/;
const CSS_FUNCTION =
  /^(?:.*(?:linear|radial|conic|webkit)-gradient|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix|-stop)?|light-dark|calc|min|max|clamp|var|url|env|from|to)$/;

/** The words that Sass evaluates. */
const SASS_WORD = /^(?:null|and|or|not)$/;

/** Matches `module.$a`, `$a / 2`, `2 / $a` and `!global`. */
const VARIABLE_OPERATION = /\.\$|\$[\w-]+\s*\/|\/\s*\$|!\s*global/;

/** An interpolated variable that touches nothing, which is just its value. */
const LONE_INTERPOLATION = /(?<![^\s,(])#\{\s*(\$[\w-]+)\s*\}(?![^\s,)])/g;

function isSeparator(token: CSSToken | undefined): boolean {
  return (
    token === undefined ||
    isTokenWhiteSpaceOrComment(token) ||
    isTokenComma(token) ||
    isTokenFunction(token)
  );
}

/** `enclosing` is the name of the innermost function. */
function isPlainToken(
  token: CSSToken,
  previous: CSSToken | undefined,
  enclosing: string,
): boolean {
  const [type, text] = token;
  const isCssMath = MATH.test(enclosing);
  switch (type) {
    case TokenType.Whitespace:
    case TokenType.Comment:
    case TokenType.Comma:
    case TokenType.Hash:
    case TokenType.URL:
    case TokenType.CloseParen:
    case TokenType.EOF:
      return true;
    case TokenType.Ident:
      return !SASS_WORD.test(text) || previous?.[1] === '$';
    case TokenType.Number:
    case TokenType.Percentage:
    case TokenType.Dimension:
      // To Sass, `1 +2` and `1-2` are sums.
      return text[0] !== '+' && (text[0] !== '-' || isSeparator(previous));
    case TokenType.String:
      return enclosing === 'url' && !text.includes('#{');
    case TokenType.OpenParen:
      return isCssMath;
    case TokenType.Delim:
      if (text === '$') return isSeparator(previous) || isCssMath;
      return (
        text === '!' || text === '/' || (isCssMath && '+-*'.includes(text))
      );
    default:
      return false;
  }
}

/** `ownFunctions` are those that the Sass defines, and that hide any of CSS. */
export function isPlainValue(
  value: string,
  ownFunctions: ReadonlySet<string>,
): boolean {
  const text = value.replace(LONE_INTERPOLATION, '$1');
  if (VARIABLE_OPERATION.test(text) || text.includes('#{')) return false;
  const open: string[] = [];
  return tokensOf(text).every((token, i, tokens) => {
    const enclosing = open.at(-1) ?? '';
    if (isTokenFunction(token)) {
      const name = token[4].value.toLowerCase();
      open.push(name);
      return CSS_FUNCTION.test(name) && !ownFunctions.has(name);
    }
    if (token[0] === TokenType.OpenParen) open.push(enclosing);
    if (token[0] === TokenType.CloseParen) open.pop();
    return isPlainToken(token, tokens[i - 1], enclosing);
  });
}
