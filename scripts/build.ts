// `npm run build`: the generated sources, then the library and the command.
import { rmSync } from 'node:fs';
import { buildCommand } from './build-command.ts';
import { buildLibrary } from './build-library.ts';
import { inlineGallery } from './inline-gallery.ts';

rmSync('dist', { recursive: true, force: true });
inlineGallery();
await buildCommand();
await buildLibrary();
