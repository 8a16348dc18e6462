// Rewrites the parts of the manual that are made from the code's own tables. Run
// with `npm run make:docs`.
import { readFileSync, writeFileSync } from 'node:fs';
import { configSchemaText, withKeyTable } from './config-text.ts';
import { withKindTables } from './messages-text.ts';

function inDocs(name: string): URL {
  return new URL(`../docs/${name}`, import.meta.url);
}

function rewrite(name: string, change: (page: string) => string): void {
  writeFileSync(inDocs(name), change(readFileSync(inDocs(name), 'utf8')));
}

rewrite('messages.md', withKindTables);
rewrite('configuration.md', withKeyTable);
writeFileSync(inDocs('config.schema.json'), configSchemaText());
