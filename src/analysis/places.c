#include "analysis/places.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/steps.h"

#include <string.h>

#define SAME 1e-6
#define LEEWAY 1.2 /* times the step that was asked for */

GArray *
gb_places_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (double));
}

void
gb_places_insert (GArray *places, double place, double near)
{
  guint before = 0;
  for (guint i = 0; i < places->len; i++)
    {
      if (fabs (g_array_index (places, double, i) - place) <= near)
        return;
      before += g_array_index (places, double, i) < place;
    }
  g_array_insert_val (places, before, place);
}

static gboolean
read_word (const char *word, GbQuantity quantity, GArray *places, GError **error)
{
  GbSteps steps = { .count = 1 };
  if (strchr (word, ':') ? !gb_steps_parse (word, quantity, GB_GRID_LIMIT, &steps, error)
                         : !gb_quantity_parse (word, quantity, (GbUnits){ 0 }, &steps.from, error))
    return FALSE;
  for (guint i = 0; i < steps.count; i++)
    gb_places_insert (places, i == 0 ? steps.from : gb_steps_at (steps, i), SAME);
  if (places->len > GB_GRID_LIMIT)
    return gb_fail (error, GB_ERROR_LIMIT, _ ("The limit is %d places"), GB_GRID_LIMIT);
  return TRUE;
}

GArray *
gb_places_parse (const char *text, GbQuantity quantity, const char *name, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text ? text : "", " ;\t\n", -1);
  g_autoptr (GArray) places = gb_places_new ();
  g_autoptr (GError) cause = NULL;
  for (char **word = words; *word; word++)
    {
      if (g_str_has_suffix (*word, ","))
        (*word)[strlen (*word) - 1] = '\0';
      if (**word && !read_word (*word, quantity, places, &cause))
        {
          gb_error_set (error, GB_ERROR_VALUE, name,
                        _ ("%s. List the places with spaces between them"), cause->message);
          return NULL;
        }
    }
  return g_steal_pointer (&places);
}

char *
gb_places_format (const GArray *places)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < places->len; i++)
    g_string_append_printf (
        text, i > 0 ? " %s" : "%s",
        gb_number_exact (round (1e4 * g_array_index (places, double, i)) / 1e4 + 0.0).text);
  return g_string_free (text, FALSE);
}

double
gb_places_round_step (double step, GbUnitSystem system)
{
  static const double inches[] = { 48, 36, 24, 18, 12, 9, 6, 4, 3, 2 };
  static const double decimal[] = { 5, 2.5, 2, 1 };
  gboolean imperial = system == GB_UNITS_IMPERIAL;
  double most = LEEWAY * step / (imperial ? GB_FOOT : 1);
  if (imperial && most < 5)
    {
      for (guint i = 0; i < G_N_ELEMENTS (inches); i++)
        if (inches[i] <= 12 * most)
          return inches[i] * GB_INCH;
      return exp2 (floor (log2 (12 * most))) * GB_INCH;
    }

  double power = pow (10, floor (log10 (most)));
  guint i = 0;
  while (i + 1 < G_N_ELEMENTS (decimal) && decimal[i] * power > most)
    i++;
  return decimal[i] * power * (imperial ? GB_FOOT : 1);
}
