// `gradconv/kit`: the types that a plugin is written against. Every one is kept
// for good, so add with care.
export type { Capabilities } from '../model/capabilities.ts';
export type { Format } from './format.ts';
export type { Mark } from './marks.ts';
export type { PointGradient } from './point-gradient.ts';
export type { ReadContext } from './read-context.ts';
export type { WriteSettings } from './settings.ts';
export type { Source } from './source.ts';
export type { WriteItem } from './write-item.ts';
