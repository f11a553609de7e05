#include "app/stability/load-edits.h"

#include "analysis/loads/contents.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/items.h"
#include "formats/import/sheet/weight-list.h"

gboolean
gb_load_edit_cell (GbDocument *document, const char *id, const char *word, double shown,
                   const char *text, GError **error)
{
  const GbDesign *design = gb_document_get_design (document);
  g_autofree char *name = g_strconcat (id, ".", word, NULL);
  const GbParam *param = gb_schema_find (design->schema, name, NULL);
  if (!param || !gb_design_applies (design, param))
    return gb_fail (error, GB_ERROR_VALUE,
                    _ ("That figure follows from the shape; change the item’s own rows instead"));

  GbValue value;
  if (!gb_param_parse (param, text, gb_document_get_units (document), &value, error))
    return FALSE;
  double own = gb_design_get (design, name).number;
  if (param->scale.place && gb_is_set (own))
    value.number += own - shown;
  return gb_document_set (document, name, value, error);
}

gboolean
gb_load_edit_contents (GbDocument *document, const char *id, const char *name, const char *text,
                       GError **error)
{
  g_autoptr (GbDesign) after = gb_design_copy (gb_document_get_design (document));
  const GbItem *condition = gb_design_find_item (after, id, error);
  g_autofree char *typed = g_strstrip (g_strdup (text));
  gboolean flooded = g_str_equal (typed, _ ("flooded")) || g_str_equal (typed, "flooded");
  double share = 0;
  if (!condition
      || (*typed && !flooded
          && !gb_quantity_parse (typed, GB_RATIO, (GbUnits){ 0 }, &share, error)))
    return FALSE;

  g_autofree char *param = g_strconcat (id, ".contents", NULL);
  g_autofree char *title = gb_item_name (condition);
  g_autofree char *label = g_strdup_printf (_ ("Contents of %s"), title);
  g_autofree char *contents = gb_changes_with (condition, name,
                                               flooded  ? "flooded"
                                               : *typed ? gb_number_exact (share).text
                                                        : "",
                                               error);
  if (!contents || !gb_design_set (after, param, GB_WORD (contents), error))
    return FALSE;
  gb_document_edit (document, label, after);
  return TRUE;
}

guint
gb_load_edit_paste (GbDocument *document, const char *text, GPtrArray *warnings, GError **error)
{
  g_autoptr (GbDesign) after = gb_design_copy (gb_document_get_design (document));
  guint n = gb_weight_list_read (after, text, gb_document_get_units (document), warnings, error);
  if (n > 0)
    gb_document_edit (document, _ ("Paste Weights"), after);
  return n;
}

gboolean
gb_load_edit_add (GbDocument *document, const GbKind *kind, GError **error)
{
  g_autoptr (GbDesign) after = gb_design_copy (gb_document_get_design (document));
  const GbItem *item =
      gb_design_add_suited (after, kind, NULL, &gb_document_get_model (document)->subject, error);
  if (!item)
    return FALSE;

  g_autofree char *label = g_strdup_printf (_ ("Add %s"), _ (kind->label));
  gb_document_edit (document, label, after);
  gb_document_select (document, item->id);
  return TRUE;
}
