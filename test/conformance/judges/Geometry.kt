// Stand-ins for the declarations of Compose that generated code uses, with Compose's own parameter names.
package androidx.compose.ui.geometry

data class Offset(val x: Float, val y: Float)

data class Size(val width: Float, val height: Float)
