#include "families/ship/measure.h"

#include "geometry/clip.h"

/* Integrals over the port side, below the design waterline. */
typedef struct
{
  double draft;
  double volume, moment, waterplane;
} Sums;

/* The prism between a triangle and the centreplane. */
static inline void
add_prism (Sums *sums, GbVec3 a, GbVec3 b, GbVec3 c)
{
  double area = ((b.x - a.x) * (c.z - a.z) - (c.x - a.x) * (b.z - a.z)) / 2;
  double y = a.y + b.y + c.y;
  sums->volume += area * y / 3;
  sums->moment += area * (y * (a.x + b.x + c.x) + a.x * a.y + b.x * b.y + c.x * c.y) / 12;
}

/* A cell whose corners run anticlockwise in profile. */
static void
add_cell (Sums *sums, const GbVec3 corners[4])
{
  GbVec3 wet[8];
  guint n = 0;
  for (guint k = 0; k < 4; k++)
    {
      GbVec3 a = corners[k];
      GbVec3 b = corners[(k + 1) % 4];
      if (a.z < sums->draft)
        wet[n++] = a;
      if ((a.z < sums->draft) != (b.z < sums->draft))
        {
          wet[n] = gb_clip_edge (a, b, a.z - sums->draft, b.z - sums->draft);
          wet[n++].z = sums->draft;
        }
    }
  for (guint k = 0; k < n; k++)
    {
      GbVec3 a = wet[k];
      GbVec3 b = wet[k + 1 < n ? k + 1 : 0];
      if (a.z == sums->draft && b.z == sums->draft)
        sums->waterplane += (a.x - b.x) * (a.y + b.y) / 2;
      if (k > 0 && k + 1 < n)
        add_prism (sums, wet[0], a, b);
    }
}

GbShipCoefficients
gb_ship_measure (const GbShipSpec *spec, const GbLoft *loft, guint rows, guint columns)
{
  Sums sums = { .draft = spec->draft };
  for (guint i = 0; i + rows < loft->u.n; i += rows)
    {
      const GbVec3 *aft = gb_loft_row (loft, i);
      const GbVec3 *fore = gb_loft_row (loft, i + rows);
      for (guint j = 0, k = columns; k < loft->v.n; j = k, k += columns)
        if (aft[k].z >= sums.draft || fore[k].z >= sums.draft)
          add_cell (&sums, (GbVec3[]){ aft[j], fore[j], fore[k], aft[k] });
        else if ((i / rows + j / columns) % 2)
          {
            add_prism (&sums, aft[j], fore[j], fore[k]);
            add_prism (&sums, aft[j], fore[k], aft[k]);
          }
        else
          {
            add_prism (&sums, aft[j], fore[j], aft[k]);
            add_prism (&sums, fore[j], fore[k], aft[k]);
          }
    }

  double plan = spec->length * spec->beam / 2;
  return (GbShipCoefficients){ sums.volume / (plan * spec->draft),
                               sums.moment / sums.volume / spec->length - 0.5,
                               sums.waterplane / plan };
}
