import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { OWN_MODULE } from './own-module.ts';

/** Most scripts fail this, and so are never tokenized. */
const MAY_HOLD_GRADIENT = /-gradient|data:image\/svg\+xml/i;
/** There `<Type>value` is a cast. */
const WITHOUT_JSX = /\.[cm]?ts$/i;

export async function readScript(
  { text, name }: Source,
  context: ReadContext,
): Promise<void> {
  if (!MAY_HOLD_GRADIENT.test(text)) return;
  const { readScripts } = await import('../../css/script/read.ts');
  const isOwn = OWN_MODULE.test(text);
  const hasJsx = !isOwn && !WITHOUT_JSX.test(name);
  const whole = { start: 0, end: text.length };
  await readScripts(text, [{ ...whole, hasJsx }], context);
  // The rest of that module only draws its gradients on a canvas.
  if (isOwn) context.account.settle({ covers: [whole] }, 'unused');
}
