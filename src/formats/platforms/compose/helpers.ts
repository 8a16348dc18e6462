/**
 * Kotlin functions that lay a gradient out for the size at which it is drawn.
 * A generated file has only those that it uses.
 */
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
  pixelsAlongAngle: `/** The point at a distance from the start of the line that CSS gives an angle. */
private fun pixelsAlongAngle(size: Size, degrees: Float, distance: Float): Offset {
    val x = sin(degrees * PI / 180).toFloat()
    val y = -cos(degrees * PI / 180).toFloat()
    val fromCenter = distance - (abs(size.width * x) + abs(size.height * y)) / 2
    return Offset(size.width / 2 + x * fromCenter, size.height / 2 + y * fromCenter)
}`,
  pixelsAlongLine: `/** The point at a distance from the start of a line that stretches with the box. */
private fun pixelsAlongLine(size: Size, fromX: Float, fromY: Float, toX: Float, toY: Float, distance: Float): Offset {
    val x = (toX - fromX) / size.width
    val y = (toY - fromY) / size.height
    val scale = distance / hypot(x, y)
    return Offset(fromX * size.width + x * scale, fromY * size.height + y * scale)
}`,
  stretched: `/** Stretches a circle until two of its radii are (a, b) and (c, d). It needs Compose 1.9. */
private fun stretched(center: Offset, radius: Float, a: Float, b: Float, c: Float, d: Float): Matrix {
    val x = center.x - (a * center.x + c * center.y) / radius
    val y = center.y - (b * center.x + d * center.y) / radius
    return Matrix(
        floatArrayOf(
            a / radius, b / radius, 0f, 0f,
            c / radius, d / radius, 0f, 0f,
            0f, 0f, 1f, 0f,
            x, y, 0f, 1f,
        ),
    )
}`,
};

export const DENSITY: readonly string[] = [
  '/** Screen pixels to a dp. Set it to LocalDensity.current.density before a brush is first drawn. */',
  'var density: Float = 1f',
];
