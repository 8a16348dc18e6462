// Runs npm and other programs outside the checkout.
import { execFileSync } from 'node:child_process';

// The variables that `npm run` sets would point the inner npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_prefix|prefix))/.test(name),
  ),
);

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
