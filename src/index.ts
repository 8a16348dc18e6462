// The public library. Every export is kept for good, so add with care.
export { createGradient, preset, presetNames } from './api/create.ts';
export { rasterize } from './api/draw.ts';
export {
  loop,
  rename,
  reverse,
  withBlend,
  withLayout,
  withOpacity,
} from './api/edits.ts';
export type { ReadOptions, WriteOptions } from './api/options.ts';
export { type ReadResult, read } from './api/read.ts';
export { type WriteResult, write } from './api/write.ts';
export { formatColor } from './color/print.ts';
export type { Color, Rgba } from './color/types.ts';
export { type FormatName, formats } from './formats/table.ts';
export { compare } from './model/compare.ts';
export { fit } from './model/fit/fit.ts';
export type { Geometry } from './model/geometry/geometry.ts';
export type {
  ColorStop,
  Gradient,
  Interpolation,
  OpacityStop,
} from './model/gradient.ts';
export { colorAt, sample } from './model/sample.ts';
export { mapImage } from './render/gradient-map.ts';
export { colorText } from './render/terminal/text.ts';
export { type ErrorCode, GradconvError } from './support/errors.ts';
export type { WarningCode, WarningKind } from './support/kinds.ts';
export type { Note, Warning } from './support/warnings.ts';
