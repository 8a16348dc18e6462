// Bundles the command line, which starts several times faster than its packages
// would load one by one.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const { version }: { version: string } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

/**
 * Every run needs these. Each other package gets a bundle of its own, which is
 * not read until it is used.
 */
const ALWAYS_NEEDED = [
  'yargs',
  '@csstools/color-helpers',
  'fastest-levenshtein',
];
/**
 * The Sass compiler runs in a process of its own, which loads it from its
 * package. `open` has a script beside it.
 */
const NOT_BUNDLED = ['sass', 'open'];
const PACKAGE_NAME = /^(?!node:)[@a-z]/;

function bundleName(packageName: string): string {
  return packageName.replace(/^@/, '').replace('/', '-');
}

/**
 * Leaves out each package that is needed only sometimes, and adds its name to
 * `onDemand`.
 */
function splitPackages(onDemand: Set<string>): Plugin {
  return {
    name: 'split-packages',
    setup(bundler): void {
      bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, importer, kind }) => {
        if (NOT_BUNDLED.includes(path)) return { path, external: true };
        const staysInBundle =
          kind === 'entry-point' ||
          !PACKAGE_NAME.test(path) ||
          ALWAYS_NEEDED.includes(path);
        if (staysInBundle) return undefined;
        if (!importer.includes('node_modules')) onDemand.add(path);
        return onDemand.has(path)
          ? { path: `./${bundleName(path)}.cjs`, external: true }
          : undefined;
      });
    },
  };
}

/**
 * yargs measures text only to lay out help, and loading the package that does
 * it would add a fifth to every start. Few names need spelling in Latin letters.
 * So each of those functions is loaded when it is first called.
 */
const deferFunctions: Plugin = {
  name: 'defer-functions',
  setup(bundler): void {
    bundler.onResolve({ filter: /^(?:string-width|slugify)$/ }, ({ path }) => ({
      path,
      namespace: 'deferred',
    }));
    bundler.onResolve(
      { filter: /\.cjs$/, namespace: 'deferred' },
      ({ path }) => ({ path, external: true }),
    );
    bundler.onLoad({ filter: /.*/, namespace: 'deferred' }, ({ path }) => ({
      contents: `export default (...given) => require('./${path}.cjs')(...given);`,
    }));
  },
};

/**
 * Node's assert opens standard error as it loads, which takes a tenth of a small
 * conversion. yargs uses two of its checks, so it is loaded only if one fails.
 */
const deferAssert: Plugin = {
  name: 'defer-assert',
  setup(bundler): void {
    bundler.onResolve({ filter: /^assert$/ }, ({ path }) => ({
      path,
      namespace: 'assert',
    }));
    bundler.onLoad({ filter: /.*/, namespace: 'assert' }, () => ({
      contents: `
        export const strictEqual = (a, b, why) =>
          Object.is(a, b) || require('node:assert').strictEqual(a, b, why);
        export const notStrictEqual = (a, b, why) =>
          !Object.is(a, b) || require('node:assert').notStrictEqual(a, b, why);`,
    }));
  },
};

const SHARED: BuildOptions & { metafile: true } = {
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  minify: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  // V8 builds each \p{...} table when it parses a literal, even in code that
  // never runs. import() would start the ES loader.
  supported: {
    'regexp-unicode-property-escapes': false,
    'dynamic-import': false,
  },
  metafile: true,
};

const START_OF_TERMS = /^(?:Permission |Redistribution and use)/m;

/** The licence texts of the packages that the bundled files belong to. */
export function licences(bundledFiles: readonly string[]): string {
  const folders = new Set(
    bundledFiles.flatMap(
      (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
    ),
  );
  // The terms that many packages share are given once, below their copyrights.
  const headsByTerms = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { name, license } = JSON.parse(
      readFileSync(`${folder}/package.json`, 'utf8'),
    );
    const file = readdirSync(folder).find((entry) =>
      /^licen[cs]e/i.test(entry),
    );
    const text = file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : '';
    const start = Math.max(0, text.search(START_OF_TERMS));
    const terms = text.slice(start).replace(/(?<=\S)[ \r]*\n(?=\S)/g, ' ');
    const head = `${name} (${license})\n\n${text.slice(0, start)}`.trim();
    headsByTerms.set(terms, [...(headsByTerms.get(terms) ?? []), head]);
  }
  const notices = Array.from(
    headsByTerms,
    ([terms, heads]) => `${[...heads, terms].join('\n\n')}\n`,
  );
  return notices.join(`\n${'-'.repeat(72)}\n\n`);
}

/**
 * Pure ASCII loads with no decoding. esbuild escapes the rest everywhere but in
 * regular expressions.
 */
function escapeAllButAscii(path: string): void {
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = readFileSync(path, 'utf8');
  writeFileSync(path, text.replace(/[\u0080-\uffff]/g, escapeUnit));
}

export async function buildCommand(): Promise<void> {
  const onDemand = new Set(['string-width', 'slugify']);
  // Plugins need a real import().
  const launcher = await build({
    ...SHARED,
    entryPoints: ['src/cli/start.ts'],
    supported: {},
  });
  const main = await build({
    ...SHARED,
    entryPoints: ['src/cli/main.ts'],
    plugins: [deferFunctions, deferAssert, splitPackages(onDemand)],
    // Some modules use `import.meta.url`, which CommonJS does not have.
    define: {
      GRADCONV_VERSION: JSON.stringify(version),
      'import.meta.url': 'bundleUrl',
      // yargs asks as it loads, which opens the stream. Help is told its width.
      'process.stdout.columns': 'undefined',
    },
    banner: {
      js: `'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;`,
    },
  });
  const packages = await build({
    ...SHARED,
    entryPoints: [...onDemand].map((name) => ({
      in: name,
      out: bundleName(name),
    })),
    plugins: [splitPackages(onDemand)],
    // Node's rule, which esbuild follows, is that a CommonJS module's default
    // export is the whole of it. Other exports become plain values, since
    // esbuild's getters are slow in the tokenizer's loops.
    footer: {
      js: `if(/^default(,module\\.exports)?$/.test(Object.keys(module.exports)))module.exports=module.exports.default;else if(module.exports.__esModule)module.exports={__esModule:true,...module.exports};`,
    },
  });
  const bundledFiles = [launcher, main, packages].flatMap(({ metafile }) =>
    Object.keys(metafile.inputs),
  );
  writeFileSync('dist/cli/THIRD-PARTY-LICENSES.txt', licences(bundledFiles));
  escapeAllButAscii('dist/cli/main.cjs');
}
