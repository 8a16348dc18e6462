// Bundles the studio, with the library, into one page. The command only adds
// its inputs.
import { readFileSync, writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { licences } from './build-command.ts';

/**
 * The selector engine brings a whole DOM library as its default adapter.
 * gradconv always gives it an adapter of its own, and parses no feeds.
 */
const noDomLibrary: Plugin = {
  name: 'no-dom-library',
  setup({ onLoad }): void {
    onLoad({ filter: /[\\/]domutils[\\/]/ }, () => ({
      contents: 'export const getFeed = undefined;',
    }));
  },
};

/**
 * The XML parser brings 18 kB of patterns to vet the entities that a document
 * declares. gradconv has it expand none, so here it refuses them all.
 */
const noEntityVetting: Plugin = {
  name: 'no-entity-vetting',
  setup({ onLoad }): void {
    onLoad({ filter: /[\\/]is-unsafe[\\/]/ }, () => ({
      contents: 'export const HTML = [], XML = [], isUnsafe = () => true;',
    }));
  },
};

const LAZY_IMPORT = /await import\(\s*('[^']+')\s*\)/g;

/**
 * In one page nothing can load later. Yet esbuild wraps each module that a lazy
 * import reaches in a function, and keeps every export of the module named.
 */
const eagerImports: Plugin = {
  name: 'eager-imports',
  setup({ onLoad }): void {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const imports: string[] = [];
      const code = readFileSync(path, 'utf8').replace(
        LAZY_IMPORT,
        (_, from) => {
          const name = `eager${imports.length}`;
          imports.push(`import * as ${name} from ${from};`);
          return name;
        },
      );
      return { contents: [code, ...imports].join('\n'), loader: 'ts' };
    });
  },
};

export async function buildStudio(): Promise<void> {
  const { outputFiles, metafile } = await build({
    entryPoints: [
      'src/studio/main.tsx',
      ...['base', 'frame', 'editor', 'stops', 'narrow'].map(
        (name) => `src/studio/styles/${name}.css`,
      ),
    ],
    outdir: 'dist',
    bundle: true,
    minify: true,
    charset: 'utf8',
    write: false,
    metafile: true,
    legalComments: 'none',
    plugins: [noDomLibrary, noEntityVetting, eagerImports],
    // Only the Sass compiler uses `import.meta.url`, and it cannot run in a
    // page.
    define: { 'import.meta.url': '""' },
  });
  const [script, ...styles] = outputFiles.map(({ text }) => text);
  const notices = licences(Object.keys(metafile.inputs)).replace(/-{2,}/g, '-');
  // `<!--`, `<script` and `</script` would change where HTML ends the script.
  // They occur only in strings and regular expressions, so they can be escaped.
  const escaped = script.replace(/(?<!\(\?)<(?=!--|\/?script)/gi, '\\x3c');
  const page = readFileSync('src/studio/page.html', 'utf8')
    .replace('<!-- STYLES -->', () => `<style>${styles.join('')}</style>`)
    .replace(
      '<!-- SCRIPT -->',
      () => `<script>${escaped}</script>\n<!--\n${notices}-->`,
    );
  writeFileSync('dist/studio.html', page);
}
