#include "formats/search-findings.h"

#include "drawing/plots/search-plots.h"
#include "study/search-tables.h"

void
gb_search_collect (const GbProblem *problem, const GbSearch *search, const GbVerdict *verdict,
                   GbUnits units, GPtrArray *plots, GPtrArray *tables)
{
  units.local = FALSE;
  g_ptr_array_add (plots, gb_history_plot_new (problem, search, units));
  g_ptr_array_add (tables, gb_tabulate_history (problem, search));
  if (!verdict)
    return;

  g_ptr_array_add (plots, gb_winner_drawing_new (problem, verdict, units));
  g_ptr_array_add (tables, gb_tabulate_verdict (problem, verdict, units));
  g_ptr_array_add (tables, gb_tabulate_variables (problem, verdict, units));
  if (problem->n_objectives > 1)
    {
      g_autoptr (GArray) winners = gb_search_winners (search, NULL);
      g_ptr_array_add (plots, gb_front_plot_new (problem, search, verdict, units));
      g_ptr_array_add (tables, gb_tabulate_front (problem, search, winners));
    }
  if (verdict->speeds->len > 0)
    {
      g_ptr_array_add (plots, gb_gain_plot_new (problem, verdict, units));
      g_ptr_array_add (tables, gb_tabulate_speeds (problem, verdict));
    }
}
