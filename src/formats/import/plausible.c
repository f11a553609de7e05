#include "formats/import/plausible.h"

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/outliers.h"
#include "families/imported/sections.h"

#define LONGEST 1000          /* m */
#define LEAST_SLENDERNESS 0.6 /* length over beam */
#define MOST_SLENDERNESS 80.0
#define LEAST_LENGTH_TO_DEPTH 0.8
#define LEAST_BEAM_TO_DEPTH 0.04
#define MOST_BEAM_TO_DEPTH 40.0
#define MOST_OUTLIERS 0.2 /* of the offsets */

gboolean
gb_size_is_plausible (GbVec3 size, GError **error)
{
  if (size.x < LONGEST && size.x > LEAST_SLENDERNESS * size.y && size.x < MOST_SLENDERNESS * size.y
      && size.x > LEAST_LENGTH_TO_DEPTH * size.z && size.y > LEAST_BEAM_TO_DEPTH * size.z
      && size.y < MOST_BEAM_TO_DEPTH * size.z)
    return TRUE;
  return gb_fail (error, GB_ERROR_FORMAT,
                  _ ("As it was read, she is %s long, %s wide and %s deep, which is unlike any "
                     "hull"),
                  gb_quantity_brief (size.x, GB_LENGTH).text,
                  gb_quantity_brief (size.y, GB_LENGTH).text,
                  gb_quantity_brief (size.z, GB_LENGTH).text);
}

gboolean
gb_table_is_plausible (const GbOffsets *table, GError **error)
{
  g_autoptr (GPtrArray) sections = gb_offsets_sections (table);
  GbBox box = gb_box_empty ();
  for (guint s = 0; s < sections->len; s++)
    for (guint i = 0; i < ((const GArray *) sections->pdata[s])->len; i++)
      {
        GbVec3 at = gb_section_mark (sections->pdata[s], i)->at;
        gb_box_include (&box, at);
        gb_box_include (&box, gb_vec3_mirror (at));
      }
  if (sections->len < 2)
    return gb_fail (
        error, GB_ERROR_FORMAT,
        _ ("A hull needs two stations or more that have both half-breadths and heights"));
  if (!gb_size_is_plausible (gb_box_size (box), error))
    return FALSE;

  g_autoptr (GArray) outliers = gb_outliers_find (table);
  return outliers->len <= 2 + MOST_OUTLIERS * table->offsets->len
         || gb_fail (error, GB_ERROR_FORMAT,
                     _ ("As it was read, %u of its %u offsets are far out of line"), outliers->len,
                     table->offsets->len);
}
