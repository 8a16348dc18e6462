// Times published Sass packages with each compiler, beside that compiler alone.
// It needs the npm registry.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, ENV, ROOT } from '../support/helpers.ts';
import { run } from '../support/npm.ts';

const PACKAGES = ['bulma@1.0.4', 'bootstrap@5.3.3'];
const NATIVE = 'sass-embedded@1.109.0';
const RUNS = 3;

/** Lists the files that gradconv sends to its compiler. */
const SPY = `const processes = require('node:child_process');
const { spawn } = processes;
processes.spawn = (...given) => {
  const child = spawn(...given);
  const write = child.stdin.write.bind(child.stdin);
  child.stdin.write = (line) => {
    const job = JSON.parse(line);
    if (job?.timeout) require('node:fs').appendFileSync(process.env.LIST, job.url + '\\n');
    return write(line);
  };
  return child;
};`;

const COMPILE_EACH = `const sass = require(process.argv[1]);
const compiler = sass.initCompiler();
for (const href of fs.readFileSync(process.env.LIST, 'utf8').trim().split('\\n')) {
  try {
    compiler.compile(url.fileURLToPath(href), { sourceMap: true, logger: sass.Logger.silent });
  } catch {}
}
compiler.dispose();`;

function seconds(args: readonly string[], env: object): number {
  const start = performance.now();
  spawnSync(process.execPath, args, { cwd: ROOT, env: { ...ENV, ...env } });
  return (performance.now() - start) / 1000;
}

function medianSeconds(args: readonly string[], env: object): number {
  const times = Array.from({ length: RUNS }, () => seconds(args, env));
  return times.toSorted((a, b) => a - b)[RUNS >> 1];
}

function unpacked(spec: string, scratch: string): string {
  const tree = join(scratch, spec);
  mkdirSync(tree);
  const archive = run(scratch, 'npm', 'pack', spec, '--silent').trim();
  run(tree, 'tar', '-xzf', join(scratch, archive), '--strip-components=1');
  return tree;
}

export function benchSass(scratch: string): void {
  const native = join(scratch, 'native');
  run(scratch, 'npm', 'install', NATIVE, '--prefix', native, '--silent');
  const [spy, LIST] = ['spy.cjs', 'list'].map((name) => join(scratch, name));
  writeFileSync(spy, SPY);
  for (const spec of PACKAGES) {
    const work = [unpacked(spec, scratch), '-d', join(scratch, 'out')];
    console.log(`${spec} to CSS:`);
    for (const compiler of ['sass-embedded', 'sass']) {
      const isNative = compiler === 'sass-embedded';
      const env = {
        LIST,
        NODE_PATH: isNative ? join(native, 'node_modules') : '',
      };
      rmSync(LIST, { force: true });
      seconds(['--require', spy, BIN, ...work], env);
      const files = readFileSync(LIST, 'utf8').trim().split('\n').length;
      const alone = medianSeconds(['-e', COMPILE_EACH, compiler], env);
      const own = medianSeconds([BIN, ...work], env);
      console.log(
        `  ${own.toFixed(1)} s with ${compiler}, which alone takes ${alone.toFixed(1)} s for its ${files} files`,
      );
    }
  }
}
