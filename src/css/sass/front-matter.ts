// Jekyll compiles a Sass file that begins with front matter, after taking that
// away: https://jekyllrb.com/docs/assets/
import { blankOut } from '../../encodings/text/locate.ts';

const FRONT_MATTER = /^---[ \t]*\r?\n(?:.*\r?\n)*?---[ \t]*$/m;

/** Offsets do not move. */
export function withoutFrontMatter(sass: string): string {
  return sass.startsWith('---') ? sass.replace(FRONT_MATTER, blankOut) : sass;
}
