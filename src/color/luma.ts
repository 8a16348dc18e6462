export const LUMAS = ['rec709', 'photoshop'] as const;

export type Luma = (typeof LUMAS)[number];

/** The weights of red, green and blue, applied to the encoded sRGB values. */
export const LUMA_WEIGHTS: Readonly<Record<Luma, readonly number[]>> = {
  rec709: [0.2126, 0.7152, 0.0722],
  photoshop: [0.3, 0.59, 0.11],
};
