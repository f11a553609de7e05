#include "app/import/reading.h"

#include "analysis/immersion.h"
#include "app/import/preview.h"
#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/tabulate.h"
#include "formats/file.h"

#include <string.h>

void
gb_reading_free (gpointer reading)
{
  GbReading *self = reading;
  g_free (self->path);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer (&self->answers, gb_values_free);
  g_clear_pointer (&self->import, gb_import_free);
  g_clear_error (&self->error);
  g_clear_pointer (&self->table, gb_table_free);
  g_clear_pointer (&self->body_plan, gb_drawing_unref);
  g_clear_pointer (&self->profile, gb_drawing_unref);
  g_free (self->summary);
  g_free (self);
}

static char *
summarise (const GbHull *hull, GbUnits units)
{
  GbVec3 size = gb_box_size (hull->bounds);
  GbImmersion immersion = { 0 };
  gb_immersion_compute (hull->mesh, gb_plane_level (hull->draft), &immersion, NULL);
  return g_strdup_printf (_ ("%s long and %s in beam. At a draught of %s it displaces %s."),
                          gb_quantity_format (size.x, GB_LENGTH, units).text,
                          gb_quantity_format (size.y, GB_LENGTH, units).text,
                          gb_quantity_format (hull->draft, GB_LENGTH, units).text,
                          gb_quantity_format (immersion.volume, GB_VOLUME, units).text);
}

gpointer
gb_reading_run (gpointer input, const GbProgress *progress, GError **error)
{
  const GbReading *request = input;
  GbReading *reading = g_new0 (GbReading, 1);
  GbImport *import = reading->import = gb_import_new (request->answers);
  import->keeps_sheet = TRUE;
  reading->units = request->units;
  reading->bytes =
      request->bytes ? g_bytes_ref (request->bytes) : gb_file_read (request->path, &reading->error);
  if (reading->bytes && gb_import_read (import, reading->bytes, &reading->error))
    reading->summary = summarise (import->whole ? import->whole : import->hull, request->units);

  /* While a question is open, the hull is drawn with likely values. */
  g_autoptr (GbHull) hull = import->whole   ? gb_hull_ref (import->whole)
                            : import->hull  ? gb_hull_ref (import->hull)
                            : import->table ? gb_offsets_build (import->table, NULL)
                                            : NULL;
  if (import->missing && import->table)
    gb_warn (import->warnings, _ ("Until the missing sizes are given, likely ones are shown"));
  reading->table = import->table ? gb_offsets_tabulate (import->table, request->units) : NULL;

  reading->body_plan = gb_import_body_plan (hull, import->table, request->units);
  reading->profile = gb_import_profile_and_plan (hull, request->units);
  return reading;
}

char *
gb_reading_plain_text (const char *message)
{
  const char *names = g_strrstr (message, " (");
  gboolean named =
      names && (g_str_has_prefix (names, " (import.") || g_str_equal (names, " (draft)"));
  return g_strndup (message, named ? (gsize) (names - message) : strlen (message));
}
