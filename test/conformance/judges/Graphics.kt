// Each shader is the JSON that skia.ts draws.
package androidx.compose.ui.graphics

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.geometry.Size

class Color(val argb: Long) {
    constructor(argb: Int) : this(argb.toUInt().toLong())
}

enum class TileMode { Clamp, Repeated, Mirror }

class Shader(val json: String)

class Matrix(val values: FloatArray) {
    init {
        require(values.size == 16)
    }
}

sealed class Brush

abstract class ShaderBrush : Brush() {
    var transform: Matrix? = null

    abstract fun createShader(size: Size): Shader
}

private fun shader(type: String, numbers: List<Float>, colors: List<Color>, stops: List<Float>?, tile: TileMode): Shader {
    require(colors.size >= 2 && stops?.size == colors.size)
    return Shader("""{"type":"$type","numbers":$numbers,"colors":${colors.map { it.argb }},"stops":$stops,"tile":"$tile"}""")
}

fun LinearGradientShader(from: Offset, to: Offset, colors: List<Color>, colorStops: List<Float>? = null, tileMode: TileMode = TileMode.Clamp) =
    shader("linear", listOf(from.x, from.y, to.x, to.y), colors, colorStops, tileMode)

fun RadialGradientShader(center: Offset, radius: Float, colors: List<Color>, colorStops: List<Float>? = null, tileMode: TileMode = TileMode.Clamp) =
    shader("radial", listOf(center.x, center.y, radius), colors, colorStops, tileMode).also { require(radius > 0) }

fun SweepGradientShader(center: Offset, colors: List<Color>, colorStops: List<Float>? = null) =
    shader("sweep", listOf(center.x, center.y), colors, colorStops, TileMode.Clamp)
