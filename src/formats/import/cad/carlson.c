/* Gregg Carlson's Hulls has one number to a line, in inches: the count of chines, then five
 * bulkheads with the y, z and x of each chine, from the bow. After a -1 come thirteen frames
 * likewise, which the program has splined through those. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/cad/cad.h"
#include "formats/import/lines.h"

#define MOST_CHINES 20
#define BULKHEADS 5
#define FRAMES 13

typedef struct
{
  guint n_chines, n_numbers;
  double numbers[1 + 3 * MOST_CHINES * (BULKHEADS + FRAMES)];
} Hull;

static gboolean
read_hull (const char *text, Hull *hull)
{
  GbLines lines = { .next = text };
  double count;
  if (!gb_lines_next_filled (&lines) || !gb_lines_take_number (&lines, &count)
      || !gb_lines_at_end (&lines) || count < 2 || count > MOST_CHINES || count != floor (count))
    return FALSE;

  hull->n_chines = (guint) count;
  hull->n_numbers = 0;
  while (hull->n_numbers < G_N_ELEMENTS (hull->numbers) && gb_lines_next_filled (&lines)
         && gb_lines_take_number (&lines, &hull->numbers[hull->n_numbers])
         && gb_lines_at_end (&lines))
    hull->n_numbers++;
  return hull->n_numbers >= 3 * BULKHEADS * hull->n_chines;
}

gboolean
gb_carlson_is_text (const char *text)
{
  Hull hull;
  return read_hull (text, &hull);
}

gboolean
gb_carlson_read (GbImport *import, const char *text, GError **error)
{
  Hull hull = { 0 };
  read_hull (text, &hull);
  gsize width = 3 * (gsize) hull.n_chines;
  const double *frames = hull.numbers + BULKHEADS * width;
  gboolean splined = hull.n_numbers > (BULKHEADS + FRAMES) * width && frames[0] == -1
                     && frames[(FRAMES - 1) * width + 3] > frames[3];
  const double *numbers = splined ? frames + 1 : hull.numbers;
  guint n = splined ? FRAMES : BULKHEADS;
  double unit = gb_import_unit (import, GB_INCH, GB_INCH);
  double length = 0;
  for (gsize i = 2; i < n * width; i += 3)
    length = fmax (length, numbers[i]);

  GbOffsets *table = import->table = gb_offsets_new (GB_OFFSETS_CHINES);
  gb_offsets_line (table, 0)->unit = unit;
  for (gsize c = 0; c < hull.n_chines; c++)
    {
      guint chine = gb_offsets_add_station (table, gb_number_exact ((double) c + 1).text, 0);
      for (gsize i = n; i-- > 0;)
        {
          const double *at = numbers + i * width + 3 * c;
          gb_offsets_add (table, chine, 0,
                          gb_vec3_scale (gb_vec3 (length - at[2], fmax (at[0], 0), at[1]), unit));
        }
    }
  return TRUE;
}
