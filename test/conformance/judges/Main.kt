// Prints each brush of the generated object, for the box given as a width and a height.
import androidx.compose.ui.geometry.Size
import androidx.compose.ui.graphics.ShaderBrush

fun main(args: Array<String>) {
    val brushes = Class.forName("com.example.in.Gradients").declaredFields.onEach { it.isAccessible = true }.map { it.get(null) }
    for (brush in brushes.filterIsInstance<ShaderBrush>()) println(brush.createShader(Size(args[0].toFloat(), args[1].toFloat())).json)
}
