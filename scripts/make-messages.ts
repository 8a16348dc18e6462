// Rewrites the tables of docs/messages.md. Run with `npm run make:messages`.
import { readFileSync, writeFileSync } from 'node:fs';
import { withKindTables } from './messages-text.ts';

const PAGE: URL = new URL('../docs/messages.md', import.meta.url);

writeFileSync(PAGE, withKindTables(readFileSync(PAGE, 'utf8')));
