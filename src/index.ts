// The public library. Every export is kept for good, so add with care.

export { createGradient } from './api/create.ts';
export { preset, presetNames } from './api/presets.ts';
export { type ReadResult, read } from './api/read.ts';
export { withLayout } from './api/with-layout.ts';
export { type WriteResult, write } from './api/write.ts';
export { formatColor } from './color/print.ts';
export type { Color, Rgba } from './color/types.ts';
export { type FormatName, formats } from './formats/table.ts';
export type { ReadOptions, WriteOptions } from './kit/options.ts';
export { compare } from './model/compare.ts';
export { rename, withBlend, withOpacity } from './model/edit/adjust.ts';
export { loop } from './model/edit/loop.ts';
export { reverse } from './model/edit/reverse.ts';
export { fit } from './model/fit/fit.ts';
export type { Geometry } from './model/geometry/geometry.ts';
export type { ColorStop, Gradient } from './model/gradient.ts';
export { colorAt, sample } from './model/sample.ts';
export { mapImage } from './render/gradient-map.ts';
export { colorText } from './render/terminal/text.ts';
export { GradconvError, type Warning } from './support/errors.ts';
