// Prints each brush of the generated object, for the box given as a width and a height.
import androidx.compose.ui.geometry.Size
import androidx.compose.ui.graphics.ShaderBrush

fun main(args: Array<String>) {
    val brushes = Class.forName("com.example.in.Gradients").declaredFields.onEach { it.isAccessible = true }.map { it.get(null) }
    for (brush in brushes.filterIsInstance<ShaderBrush>()) {
        val shader = brush.createShader(Size(args[0].toFloat(), args[1].toFloat()))
        // These are Matrix.ScaleX, SkewY, SkewX, ScaleY, TranslateX and TranslateY.
        val matrix = brush.transform?.values?.slice(listOf(0, 1, 4, 5, 12, 13)) ?: listOf(1, 0, 0, 1, 0, 0)
        println(shader.json.dropLast(1) + ",\"matrix\":$matrix}")
    }
}
