/* What every table of offsets goes through, whichever reader made it. */

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/end.h"
#include "families/imported/outliers.h"
#include "families/imported/sections.h"
#include "formats/import/tables.h"

#define IN_LINE 2e-4 /* of the length: the rounding of a table */

static gboolean
ask_for_missing (const GbImport *import, GError **error)
{
  if (import->doubt)
    return gb_blame (error, GB_ERROR_QUESTION, "import.layout import.unit import.roles",
                     _ ("%s. Check the unit, or say how the table is laid out"), import->doubt);

  g_autoptr (GString) names = g_string_new (NULL);
  for (guint i = 0; i < GB_IMPORT_N_SETTINGS; i++)
    if (import->missing & 1U << i)
      g_string_append_printf (names, "%s%s", names->len > 0 ? " " : "",
                              gb_import_params.params[i].name);

  const char *question = _ (
      "The table does not say how far apart its stations and waterlines are. Give both spacings");
  if (import->missing & 1U << GB_IMPORT_BEAM || import->missing & 1U << GB_IMPORT_LENGTH)
    question = _ (
        "The table is in fractions, and does not give the hull’s size. Give its length, its "
        "beam, and the height of waterline 1: the draught, if the waterlines are fractions of it");
  else if (import->missing == 1U << GB_IMPORT_STATION_SPACING)
    question = _ ("The table does not say how far apart its stations are. Give their spacing");
  else if (import->missing == 1U << GB_IMPORT_WATERLINE_SPACING)
    question =
        _ ("The table does not say how high its waterlines are. Give the height of waterline 1");
  return gb_blame (error, GB_ERROR_QUESTION, names->str, "%s", question);
}

static void
treat_outliers (GbImport *import)
{
  g_autoptr (GArray) outliers = gb_outliers_find (import->table);
  if (outliers->len == 0)
    return;

  const char *remedy = gb_import_ask (import, GB_IMPORT_OUTLIERS).text;
  gb_outliers_warn (import->table, import->warnings);
  import->guesses[GB_IMPORT_OUTLIERS] = "keep";
  if (!remedy)
    gb_warn (import->warnings,
             _ ("Offsets that are out of line were kept as written; correct them, or "
                "choose to mend them (import.outliers)"));
  if (g_strcmp0 (remedy, "mend") != 0)
    return;

  gb_outliers_mend (import->table);
  gb_warn (import->warnings,
           _ ("The suggestions were used in place of the offsets that were out of line"));
}

/* Whether each point of section `b` lies on the line between those of `a` and `c`. With `c` NULL,
 * whether `a` and `b` are alike. */
static gboolean
are_in_line (const GArray *a, const GArray *b, const GArray *c, double tolerance)
{
  for (guint i = 0; i < a->len; i++)
    {
      GbVec3 from = gb_section_mark (a, i)->at;
      GbVec3 at = gb_section_mark (b, i)->at;
      GbVec3 to = c ? gb_section_mark (c, i)->at : gb_vec3 (at.x, from.y, from.z);
      if (gb_vec3_distance (at, gb_vec3_nearest_between (from, to, at)) > tolerance)
        return FALSE;
    }
  return TRUE;
}

/* A barge is given by its corners: every section is a polygon, and each but those at the ends is
 * part of a straight run. A curve would show in some section that is part of none. */
static gboolean
is_polyhedron (const GbOffsets *table)
{
  g_autoptr (GPtrArray) sections = gb_offsets_sections (table);
  const GArray *const *all = (gconstpointer) sections->pdata;
  guint n = sections->len;
  for (guint s = 0; s < n; s++)
    for (guint i = 0; i < all[s]->len; i++)
      if (all[s]->len != all[0]->len
          || (i > 0 && i + 1 < all[s]->len && gb_section_mark (all[s], i)->turn == GB_TURN_FAIR
              && gb_section_mark (all[s], i)->at.y > 0))
        return FALSE;

  gboolean parallel = FALSE;
  for (guint s = 1; s + 1 < n; s++)
    {
      double tolerance =
          IN_LINE * (gb_section_mark (all[n - 1], 0)->at.x - gb_section_mark (all[0], 0)->at.x);
      gboolean alike = are_in_line (all[s - 1], all[s], NULL, tolerance)
                       || are_in_line (all[s], all[s + 1], NULL, tolerance);
      gboolean run = FALSE;
      for (guint m = MAX (s, 2) - 1; m <= MIN (s + 1, n - 2); m++)
        run |= are_in_line (all[m - 1], all[m], all[m + 1], tolerance);
      if (!alike && !run)
        return FALSE;
      parallel |= alike;
    }
  return parallel;
}

static void
choose_join (GbImport *import)
{
  GbOffsets *table = import->table;
  const char *given = gb_import_ask (import, GB_IMPORT_JOIN).text;
  if (given)
    table->straight = g_str_equal (given, "straight");
  else if (!table->straight && table->form != GB_OFFSETS_CHINES && is_polyhedron (table))
    {
      table->straight = TRUE;
      gb_warn (import->warnings, _ ("The points show only flats and corners, so they were joined "
                                    "by straight lines (import.join)"));
    }
  else
    import->settled |= 1U << GB_IMPORT_JOIN;
  import->guesses[GB_IMPORT_JOIN] = table->straight ? "straight" : "curves";
}

/* What is inferred joins the table, where it can be seen and corrected. */
static void
choose_ends (GbImport *import)
{
  GbOffsets *table = import->table;
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  table->contoured = g_strcmp0 (gb_import_ask (import, GB_IMPORT_ENDS).text, "stations") != 0;
  import->guesses[GB_IMPORT_ENDS] = "contours";
  for (int forward = FALSE; forward <= TRUE; forward++)
    {
      g_autoptr (GbEnd) end = gb_end_new (table, forward);
      if (end)
        gb_end_infer_contour (end, points);
    }

  gb_offsets_add_contours (table, points);
  if (points->len > 0)
    gb_warn (import->warnings,
             _ ("Parts of the stem or stern contour were inferred from the waterlines, and added "
                "to the table (import.ends)"));
  else
    import->settled |= 1U << GB_IMPORT_ENDS;
}

gboolean
gb_import_finish_table (GbImport *import, GError **error)
{
  if (!gb_offsets_check (import->table, error))
    {
      g_clear_pointer (&import->table, gb_offsets_unref);
      return FALSE;
    }
  treat_outliers (import);
  if (import->missing)
    return ask_for_missing (import, error);

  choose_join (import);
  choose_ends (import);
  import->hull = gb_offsets_build (import->table, error);
  return import->hull != NULL;
}
