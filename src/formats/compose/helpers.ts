// The Kotlin that lays a gradient out for the size in hand. A file has only the functions that it uses.
export const HELPERS: Readonly<Record<string, string>> = {
  stretchedEnd: `/** Ends a line so that its lines of equal colour stretch with the box. */
private fun stretchedEnd(size: Size, fromX: Float, fromY: Float, toX: Float, toY: Float): Offset {
    val dx = toX - fromX
    val dy = toY - fromY
    val x = dx / size.width
    val y = dy / size.height
    val length = (dx * dx + dy * dy) / (x * x + y * y)
    return Offset(fromX * size.width + x * length, fromY * size.height + y * length)
}`,
  alongAngle: `/** The point at a position on the line that CSS gives an angle. */
private fun alongAngle(size: Size, degrees: Float, position: Float): Offset {
    val x = sin(degrees * PI / 180).toFloat()
    val y = -cos(degrees * PI / 180).toFloat()
    val distance = (abs(size.width * x) + abs(size.height * y)) * (position - 0.5f)
    return Offset(size.width / 2 + x * distance, size.height / 2 + y * distance)
}`,
};

export const IMPORTS: readonly string[] = [
  ...['Offset', 'Size'].map((name) => `androidx.compose.ui.geometry.${name}`),
  ...'Brush Color LinearGradientShader RadialGradientShader Shader ShaderBrush SweepGradientShader TileMode'
    .split(' ')
    .map((name) => `androidx.compose.ui.graphics.${name}`),
  ...['PI', 'abs', 'cos', 'hypot', 'sin', 'sqrt'].map((name) => `kotlin.math.${name}`),
];
