/* Determinants are worked in floating point with a bound on their error, and again as exact sums of
 * doubles where that is not good enough (Shewchuk 1997). */

#include "geometry/solid/pierce.h"

#define ERROR_BOUND 8e-16 /* of the sum of the sizes of the terms */

/* The parts do not overlap, and rise in size. */
typedef struct
{
  guint n;
  double parts[100];
} Sum;

static void
sum_add (Sum *sum, double value)
{
  guint n = 0;
  if (value == 0)
    return;
  for (guint i = 0; i < sum->n; i++)
    {
      double total = value + sum->parts[i];
      double taken = total - value;
      double lost = (value - (total - taken)) + (sum->parts[i] - taken);
      if (lost != 0)
        sum->parts[n++] = lost;
      value = total;
    }
  if (value != 0)
    sum->parts[n++] = value;
  sum->n = n;
}

static void
sum_add_product (Sum *sum, double a, double b, double c)
{
  const double halves[2] = { fma (a, b, -(a * b)), a * b };
  for (guint k = 0; k < 2; k++)
    {
      sum_add (sum, fma (halves[k], c, -(halves[k] * c)));
      sum_add (sum, halves[k] * c);
    }
}

static void
sum_add_determinant (Sum *sum, GbVec3 a, GbVec3 b, GbVec3 c)
{
  sum_add_product (sum, a.x, b.y, c.z);
  sum_add_product (sum, -a.x, b.z, c.y);
  sum_add_product (sum, a.y, b.z, c.x);
  sum_add_product (sum, -a.y, b.x, c.z);
  sum_add_product (sum, a.z, b.x, c.y);
  sum_add_product (sum, -a.z, b.y, c.x);
}

static double
exact_volume (GbVec3 a, GbVec3 b, GbVec3 c, GbVec3 d)
{
  Sum sum = { 0 };
  sum_add_determinant (&sum, b, c, d);
  sum_add_determinant (&sum, c, a, d);
  sum_add_determinant (&sum, a, b, d);
  sum_add_determinant (&sum, b, a, c);

  double total = 0;
  for (guint i = 0; i < sum.n; i++)
    total += sum.parts[i];
  return total;
}

/* Three points, with what their determinants with any fourth have in common. */
typedef struct
{
  GbVec3 a, b, c;
  GbVec3 normal, bound;
} Base;

static inline Base
base_through (GbVec3 a, GbVec3 b, GbVec3 c)
{
  GbVec3 p = gb_vec3_sub (b, a);
  GbVec3 q = gb_vec3_sub (c, a);
  return (Base){ a,
                 b,
                 c,
                 gb_vec3_cross (p, q),
                 { fabs (p.y * q.z) + fabs (p.z * q.y), fabs (p.z * q.x) + fabs (p.x * q.z),
                   fabs (p.x * q.y) + fabs (p.y * q.x) } };
}

/* Six times the volume from the base to a point in front of it, with what rounding may have lost.
 */
static inline double
rough_volume (const Base *base, GbVec3 point, double *error)
{
  GbVec3 out = gb_vec3_sub (point, base->a);
  *error =
      ERROR_BOUND * gb_vec3_dot (base->bound, gb_vec3 (fabs (out.x), fabs (out.y), fabs (out.z)));
  return gb_vec3_dot (base->normal, out);
}

static inline int
side_of (const Base *base, GbVec3 point)
{
  double error;
  double volume = rough_volume (base, point, &error);
  if (fabs (volume) < error)
    volume = exact_volume (base->a, base->b, base->c, point);
  return (volume > 0) - (volume < 0);
}

/* `start` and `end` are the sides of the face that the edge's ends lie on. */
static GbPierce
pierce (GbVec3 from, GbVec3 to, int start, int end, const GbVec3 face[3])
{
  if (start == end)
    return GB_PIERCE_MISSES;

  int way = end > start ? 1 : -1;
  gboolean touches = !start || !end;
  for (guint k = 0; k < 3; k++)
    {
      Base base = base_through (from, to, face[k]);
      int side = side_of (&base, face[(k + 1) % 3]);
      if (side == -way)
        return GB_PIERCE_MISSES;
      touches |= !side;
    }
  return touches ? GB_PIERCE_TOUCHES : way > 0 ? GB_PIERCE_LEAVES : GB_PIERCE_ENTERS;
}

GbPierce
gb_pierce (GbVec3 from, GbVec3 to, const GbVec3 face[3])
{
  Base base = base_through (face[0], face[1], face[2]);
  return pierce (from, to, side_of (&base, from), side_of (&base, to), face);
}

double
gb_pierce_share (GbVec3 from, GbVec3 to, const GbVec3 face[3])
{
  Base base = base_through (face[0], face[1], face[2]);
  double errors[2];
  double start = rough_volume (&base, from, &errors[0]);
  double end = rough_volume (&base, to, &errors[1]);
  if (errors[0] + errors[1] > 1e-13 * fabs (start - end))
    {
      start = exact_volume (face[0], face[1], face[2], from);
      end = exact_volume (face[0], face[1], face[2], to);
    }
  return fabs (start) / (fabs (start) + fabs (end));
}

static inline gboolean
straddles (const GbVec3 points[3], const GbVec3 face[3], int sides[3])
{
  Base base = base_through (face[0], face[1], face[2]);
  for (guint k = 0; k < 3; k++)
    sides[k] = side_of (&base, points[k]);
  return sides[0] == 0 || sides[0] != sides[1] || sides[0] != sides[2];
}

gboolean
gb_pierce_faces (const GbVec3 a[3], const GbVec3 b[3], GbPierce found[6])
{
  int sides[2][3];
  if (!straddles (a, b, sides[0]) || !straddles (b, a, sides[1]))
    return FALSE;

  gboolean any = FALSE;
  for (guint k = 0; k < 3; k++)
    {
      guint next = (k + 1) % 3;
      found[k] = pierce (a[k], a[next], sides[0][k], sides[0][next], b);
      found[3 + k] = pierce (b[k], b[next], sides[1][k], sides[1][next], a);
      any |= found[k] != GB_PIERCE_MISSES || found[3 + k] != GB_PIERCE_MISSES;
    }
  return any;
}
