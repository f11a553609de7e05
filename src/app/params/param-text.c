#include "app/params/param-text.h"

#include "base/error.h"
#include "base/i18n.h"
#include "families/size.h"

#include <string.h>

#define NOTICEABLE 0.005 /* share of a size */

GbText
gb_param_digits (const GbParam *param, double value, GbUnits units)
{
  if (!gb_is_set (value))
    return (GbText){ "" };

  GbText text = gb_quantity_digits (value, param->quantity, units);
  const char *mark = strpbrk (text.text, ".,");
  int usual = mark ? (int) strlen (mark + 1) : 0;
  double shown = gb_unit_from_si (gb_unit_of (param->quantity, units), value);
  for (int decimals = usual; decimals <= usual + 2; decimals++)
    {
      double scaled = shown * pow (10, decimals);
      if (fabs (scaled - round (scaled)) > 1e-6)
        continue;
      if (decimals > usual)
        g_snprintf (text.text, sizeof text.text, "%.*f", decimals, shown);
      break;
    }
  return text;
}

static gboolean
is_of_family (const GbDesign *design, const char *name)
{
  for (guint i = 0; i < design->n_family_params; i++)
    if (g_str_equal (gb_schema_param (design->schema, i)->name, name))
      return TRUE;
  return FALSE;
}

/* What it was when the design was opened, or else when the item was added. */
static GbValue
item_home (const GbParam *param, const GbItem *item, GbDocument *document)
{
  const GbDesign *first = gb_document_get_first_with (document, item);
  GbValue value = gb_design_get (first, param->name);
  if (!gb_param_is_real (param) || !gb_is_set (value.number))
    return value;
  GbStretch stretch = gb_stretch_find (first, gb_document_get_design (document));
  return GB_NUMBER (gb_param_scale (param, value.number, stretch.asked));
}

GbValue
gb_param_home (const GbParam *param, GbDocument *document)
{
  const GbDesign *design = gb_document_get_design (document);
  const GbDesign *original = gb_document_get_original (document);
  const GbItem *item = gb_design_item_of (design, param->name, NULL);
  if (item)
    return item_home (param, item, document);
  if (original->family != design->family || !is_of_family (original, param->name))
    return gb_param_get (param, NULL);

  GbValue value = gb_param_get (param, original->values);
  if (!gb_param_is_real (param) || !gb_is_set (value.number))
    return value;

  GbStretch stretch = gb_document_get_stretch (document);
  return GB_NUMBER (gb_param_scale (param, value.number, stretch.asked));
}

static double
size_along (const GbHull *hull, guint axis)
{
  GbVec3 size = gb_box_size (hull->bounds);
  return axis == 0 ? size.x : axis == 1 ? size.y : size.z;
}

static gboolean
differs_along (const GbHull *a, const GbHull *b, guint axis)
{
  return fabs (size_along (a, axis) / size_along (b, axis) - 1) > NOTICEABLE;
}

/* The name of the last thing to change her size along `axis`. */
static char *
dup_resizer (const GbModel *model, guint axis)
{
  const GbHull *after = model->unvaried.hull;
  for (guint i = model->design->items->len;
       i-- > 0 && !differs_along (model->unvaried.hull, model->subject.hull, axis);)
    {
      const GbItem *item = gb_design_item (model->design, i);
      const GbAfloat *before = gb_item_edits (item) ? NULL : gb_model_before_edit (model, item->id);
      if (before && differs_along (before->hull, after, axis))
        return gb_item_name (item);
      after = before ? before->hull : after;
    }
  return g_strdup (_ ("Targets"));
}

/* A catamaran's Beam is that of one hull, which her whole breadth says nothing of. */
char *
gb_param_dup_override (const GbParam *param, GbDocument *document)
{
  const GbModel *model = gb_document_get_model (document);
  for (guint axis = 0; model && axis < 3; axis++)
    if (g_str_equal (param->name, gb_size_names[axis])
        && differs_along (model->source, model->subject.hull, axis)
        && !(axis == 1 && gb_value_is_set (gb_design_get (model->design, "catamaran.spacing"))))
      {
        g_autofree char *name = dup_resizer (model, axis);
        double value = gb_design_get (model->design, param->name).number
                       * size_along (model->subject.hull, axis) / size_along (model->source, axis);
        return g_strdup_printf (
            _ ("Overridden by “%s”: she has %s"), name,
            gb_quantity_format (value, GB_LENGTH, gb_document_get_units (document)).text);
      }
  return NULL;
}

gboolean
gb_value_differs (GbValue a, GbValue b)
{
  if (gb_is_set (a.number) && gb_is_set (b.number))
    return fabs (a.number - b.number) > 1e-9 * fabs (b.number);
  return !gb_value_equal (a, b);
}

char *
gb_error_dup_cause (const GError *error)
{
  const char *const *blamed = gb_error_blamed (error);
  g_autofree char *names = blamed ? g_strjoinv (", ", (char **) blamed) : g_strdup ("");
  g_autofree char *tail = g_strdup_printf (" (%s)", names);
  gsize cut = g_str_has_suffix (error->message, tail) ? strlen (tail) : 0;
  return g_strndup (error->message, strlen (error->message) - cut);
}

char *
gb_error_dup_labels (const GError *error, const GbSchema *schema)
{
  GString *labels = g_string_new (NULL);
  for (const char *const *name = gb_error_blamed (error); name && *name; name++)
    {
      const GbParam *param = gb_schema_find (schema, *name, NULL);
      g_string_append_printf (labels, "%s%s", labels->len ? " · " : "",
                              param ? _ (param->label) : *name);
    }
  return g_string_free (labels, FALSE);
}
