#include "app/params/param-text.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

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
