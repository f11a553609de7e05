// The program's #version line and precision come first; see scene-renderer.c.

uniform mat4 project;
uniform mat4 turn;
uniform float side;   // -1 for the mirror image
uniform vec2 pixel;   // the size of one, in clip coordinates
uniform float width;  // of a line, in pixels; zero for a surface
uniform float nearer; // depth by which a line or a ghost is moved towards the eye
uniform vec4 water;   // a place's product with this is its depth, in shares of the frame's height

in vec3 position;
in vec3 direction;
in vec4 colour;

out vec3 normal;
out vec4 tint;
out vec3 light;
out float height;

// A key light over the viewer's left shoulder, a fill from below right, and one from the eye. They
// are worked out at the corners, which is much the quicker without a GPU.
vec2 lit (vec3 n)
{
  float key = max (dot (n, vec3 (-0.46, 0.55, 0.70)), 0.0);
  float fill = max (dot (n, vec3 (0.55, -0.62, 0.56)), 0.0);
  float shine = max (dot (n, vec3 (-0.28, -0.12, 0.952)), 0.0);
  return vec2 (0.44 + 0.27 * key + 0.30 * fill + 0.17 * abs (n.z), 0.13 * pow (shine, 18.0));
}

void main ()
{
  vec3 mirror = vec3 (1.0, side, 1.0);
  vec4 place = vec4 (position * mirror, 1.0);
  gl_Position = project * place;
  gl_Position.z -= nearer;
  normal = mat3 (turn) * (direction * mirror);
  tint = colour;
  height = position.z;
#if defined(PAINT) || defined(SHADED)
  light = vec3 (lit (normal), dot (water, place));
#else
  light = vec3 (1.0, 0.0, 0.0);
#endif

  if (width > 0.0)
    gl_Position.xy += vec2 (-normal.y, normal.x) / max (length (normal.xy), 1e-4) * pixel * width / 2.0;
}
