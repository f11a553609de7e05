#include "app/widgets/figure.h"

#include "app/widgets/accessible.h"
#include "app/widgets/readout.h"
#include "base/i18n.h"

#include <string.h>

GbFigureCells
gb_figure_cells_new (const GbResult *result, float xalign)
{
  GbFigureCells cells = { result, gb_readout_new (xalign), gb_readout_new (0),
                          gb_readout_new (xalign) };
  gtk_widget_add_css_class (cells.unit, "unit");
  gtk_widget_add_css_class (cells.change, "accent");
  return cells;
}

/* With its sign, to the decimals of the figure itself; nothing if it rounds to nothing. */
static GbText
change_text (double now, double before, GbQuantity quantity, GbUnits units)
{
  GbText text = gb_quantity_digits (fmax (fabs (now), fabs (before)), quantity, units);
  const char *mark = strpbrk (text.text, ".,");
  int decimals = mark ? (int) strlen (mark + 1) : 0;
  double change = (now - before) / gb_unit_of (quantity, units).factor;

  g_snprintf (text.text, sizeof text.text, "%s%.*f", change > 0 ? "+" : "−", decimals,
              fabs (change));
  return gb_is_set (change) && strpbrk (text.text, "123456789") ? text : (GbText){ "" };
}

void
gb_figure_cells_show (const GbFigureCells *cells, double now, double before, GbUnits units)
{
  GbQuantity quantity = cells->result->quantity;
  GbText change = change_text (now, before, quantity, units);
  gboolean changed = gb_readout_set (cells->value, gb_quantity_digits (now, quantity, units).text);
  changed |= gb_readout_set (cells->unit, gb_unit_of (quantity, units).symbol);

  if (changed)
    {
      g_autofree char *name = g_strdup_printf ("%s: %s", _ (cells->result->label),
                                               gb_quantity_format (now, quantity, units).text);
      gb_accessible_name (cells->value, name);
    }
  if (gb_readout_set (cells->change, change.text))
    {
      g_autofree char *name =
          g_strdup_printf (_ ("Change in %s: %s"), _ (cells->result->label), change.text);
      gb_accessible_name (cells->change, name);
    }
}

char *
gb_result_dup_tip (const GbResult *result)
{
  return g_strdup_printf (_ ("%s\nIn expressions: %s"),
                          _ (result->help ? result->help : result->label), result->name);
}
