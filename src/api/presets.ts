import type { Gradient } from '../model/gradient.ts';
import { choose } from '../support/choices.ts';
import { type CreateOptions, createGradient } from './create.ts';

// The names and colours are those of gradient-string, by Boris K (MIT licence).
const PRESETS: Readonly<Record<string, readonly [colors: string, options?: CreateOptions]>> = {
  atlas: ['#feac5e #c779d0 #4bc0c8'],
  cristal: ['#bdfff3 #4ac29a'],
  teen: ['#77a1d3 #79cbca #e684ae'],
  mind: ['#473b7b #3584a7 #30d2be'],
  morning: ['#ff5f6d #ffc371', { space: 'hsv' }],
  vice: ['#5ee7df #b490ca', { space: 'hsv' }],
  passion: ['#f43b47 #453a94'],
  fruit: ['#ff4e50 #f9d423'],
  instagram: ['#833ab4 #fd1d1d #fcb045'],
  retro: ['#3f51b1 #5a55ae #7b5fac #8f6aae #a86aa4 #cc6b8e #f18271 #f3a469 #f7c978'],
  summer: ['#fdbb2d #22c1c3'],
  rainbow: ['#ff0000 #ff0100', { space: 'hsv', hue: 'longer' }],
  pastel: ['#74ebd5 #74ecd5', { space: 'hsv', hue: 'longer' }],
};

export const presetNames: readonly string[] = Object.keys(PRESETS);

export function preset(name: string): Gradient {
  const known = choose('preset', name, presetNames);
  const [colors, options] = PRESETS[known];
  return createGradient(colors.split(' '), { ...options, name: known });
}
