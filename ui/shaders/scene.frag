// Compiled once for each look, with one of PAINT, ZEBRA, SHADED, MAP and PLAIN defined.

uniform vec2 waterline; // of the paint: its height, and the breadth of the boot top above it

in vec3 normal;
in vec4 tint;
in vec3 light; // how much falls there, its highlight, and the depth under water
in float height;

out vec4 result;

const vec3 ANTIFOULING = vec3 (0.86, 0.26, 0.19);
const vec3 BOOT_TOP = vec3 (0.08, 0.16, 0.32);
const vec3 TIMBER = vec3 (1.0, 0.87, 0.66);
const vec3 SEA = vec3 (0.16, 0.42, 0.62);

void main ()
{
  vec3 shade = tint.rgb;
  float alpha = tint.a;

#if defined(PAINT)
  // Here the alpha tells how far a face takes the bottom paint.
  float above = height - waterline.x;
  vec2 edges = clamp ((vec2 (above) - vec2 (0.0, waterline.y)) / (fwidth (above) + 1e-9) + 0.5, 0.0, 1.0);
  shade = mix (shade, mix (ANTIFOULING, mix (BOOT_TOP, shade, edges.y), edges.x), tint.a);
  shade = gl_FrontFacing ? shade * light.x + light.y : TIMBER * (0.55 + 0.3 * abs (normal.z));
  shade = mix (shade, SEA, light.z > 0.0 ? 0.08 + 0.14 * min (light.z, 1.0) : 0.0);
  alpha = 1.0;
#elif defined(ZEBRA)
  // Isophotes, 4 degrees wide, of a light overhead and a little to the right.
  vec3 n = normalize (gl_FrontFacing ? normal : -normal);
  float band = sin (45.0 * asin (clamp (dot (n, vec3 (0.42, 0.90, 0.1)), -1.0, 1.0)));
  float soft = fwidth (band) + 0.02;
  shade = vec3 (mix (0.10, 1.05, smoothstep (-soft, soft, band))) * (0.7 + 0.3 * n.z);
  alpha = 1.0;
#elif defined(SHADED)
  shade *= light.x;
#elif defined(MAP)
  // Lit only faintly, so that a colour can be read against the legend.
  shade *= 0.8 + 0.22 * abs (normal.z);
#endif

  result = vec4 (shade * alpha, alpha);
}
