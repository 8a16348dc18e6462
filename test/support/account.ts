import { tableWith } from '../../src/api/plugins.ts';
import { planReading, readWithPlan } from '../../src/api/read.ts';

export async function accountRows(input, fileName = '', options = {}) {
  const plan = await planReading(options, tableWith(undefined));
  return (await readWithPlan(input, plan, { ...options, fileName })).account
    .rows;
}

/** Each row as "status name". One that gives a note has the status `note`. */
export async function accountOf(input, fileName = '', options = {}) {
  const rows = await accountRows(input, fileName, options);
  return rows.map(
    ({ status, name, isLeftOver }) => `${isLeftOver ? 'note' : status} ${name}`,
  );
}
