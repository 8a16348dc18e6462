// Draws a shader with Skia, which is what Android, Compose and Flutter draw
// with.
import { createRequire } from 'node:module';

export const judge = createRequire(import.meta.url);
const Skia = await judge('canvaskit-wasm')();

const TILES = { repeat: 'Repeat', repeated: 'Repeat', mirror: 'Mirror' };

/**
 * `colors` are ARGB numbers, and `matrix` is the six numbers that take the
 * shader into the box. Gives straight RGBA.
 */
export function drawShader(
  {
    type,
    numbers,
    colors,
    stops,
    tile = '',
    matrix = [1, 0, 0, 1, 0, 0],
    premultiplied,
    tint = undefined,
    focal = undefined,
  },
  { width, height },
) {
  const [a, b, c, d, x, y] = matrix;
  const channels = colors.map((argb) =>
    Float32Array.from(
      [16, 8, 0, 24],
      (shift) => ((argb >>> shift) & 255) / 255,
    ),
  );
  const ramp = [
    channels,
    stops,
    Skia.TileMode[TILES[tile.toLowerCase()] ?? 'Clamp'],
    [a, c, x, b, d, y, 0, 0, 1],
    Number(premultiplied),
  ];
  const point = numbers.slice(0, 2);
  const shader = {
    linear: () =>
      Skia.Shader.MakeLinearGradient(point, numbers.slice(2), ...ramp),
    radial: () =>
      focal
        ? Skia.Shader.MakeTwoPointConicalGradient(
            focal.slice(0, 2),
            focal[2],
            point,
            numbers[2],
            ...ramp,
          )
        : Skia.Shader.MakeRadialGradient(point, numbers[2], ...ramp),
    sweep: () => Skia.Shader.MakeSweepGradient(...point, ...ramp, 0, 360),
  }[type]();
  const [surface, paint] = [Skia.MakeSurface(width, height), new Skia.Paint()];
  paint.setShader(shader);
  if (tint) {
    const mode = Skia.BlendMode[tint.mode];
    paint.setColorFilter(
      Skia.ColorFilter.MakeBlend(Skia.Color(...tint.rgba), mode),
    );
  }
  surface.getCanvas().clear(Skia.TRANSPARENT);
  surface.getCanvas().drawPaint(paint);
  const layout = {
    width,
    height,
    colorType: Skia.ColorType.RGBA_8888,
    alphaType: Skia.AlphaType.Unpremul,
    colorSpace: Skia.ColorSpace.SRGB,
  };
  const data = surface.getCanvas().readPixels(0, 0, layout);
  surface.dispose();
  return { width, height, data };
}
