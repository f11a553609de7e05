#include "formats/polar-file.h"

#include "formats/file.h"

/* Routing programs expect the winds and the angles to rise. */
static guint
rising (GbSteps steps, guint index)
{
  return steps.to < steps.from ? steps.count - 1 - index : index;
}

static GbText
to_hundredths (double value)
{
  return gb_number_exact (round (100 * value) / 100);
}

gboolean
gb_polar_save (const GbPolar *polar, const char *path, GError **error)
{
  g_autoptr (GString) text = g_string_new ("TWA\\TWS");
  for (guint i = 0; i < polar->winds.count; i++)
    g_string_append_printf (
        text, "\t%s",
        to_hundredths (gb_steps_at (polar->winds, rising (polar->winds, i)) / GB_KNOT).text);

  for (guint k = 0; k < polar->angles.count; k++)
    {
      guint angle = rising (polar->angles, k);
      g_string_append_printf (text, "\n%s",
                              to_hundredths (gb_steps_at (polar->angles, angle)).text);
      for (guint i = 0; i < polar->winds.count; i++)
        {
          double speed = gb_polar_point (polar, rising (polar->winds, i), angle)->speed;
          g_string_append_printf (text, "\t%s",
                                  to_hundredths (gb_is_set (speed) ? speed / GB_KNOT : 0).text);
        }
    }
  g_string_append_c (text, '\n');
  return gb_file_write (path, text->str, text->len, error);
}
