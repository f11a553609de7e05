#include "app/stability/load-views.h"

#include "analysis/loads/lists.h"
#include "base/error.h"
#include "base/i18n.h"
#include "drawing/lines/load-plan.h"

GbLoadViews *
gb_load_views_new (GbModel *model, const char *selected, GbUnits units)
{
  GbLoadViews *views = g_new (GbLoadViews, 1);
  *views = (GbLoadViews){ gb_model_ref (model), units, g_strdup (selected) };
  return views;
}

static void
sheet_clear (GbLoadSheet *sheet)
{
  gb_table_free (sheet->table);
  g_clear_pointer (&sheet->items, g_ptr_array_unref);
}

void
gb_load_views_free (GbLoadViews *views)
{
  g_clear_error (&views->error);
  g_clear_pointer (&views->condition, gb_condition_unref);
  g_clear_pointer (&views->stability, gb_stability_unref);
  gb_report_free (views->report);
  sheet_clear (&views->weights);
  sheet_clear (&views->tanks);
  gb_table_free (views->totals);
  g_clear_pointer (&views->drawings[GB_VIEW_PROFILE], gb_drawing_unref);
  g_clear_pointer (&views->drawings[GB_VIEW_PLAN], gb_drawing_unref);
  g_clear_pointer (&views->handles, g_array_unref);
  gb_model_unref (views->model);
  g_free (views->selected);
  g_free (views);
}

static guint
add_row (GbLoadSheet *sheet, const GbItem *item, const double *numbers)
{
  g_autofree char *name = gb_item_name (item);
  guint row = gb_table_add_numbers (sheet->table, numbers);
  gb_table_set_text (sheet->table, row, 0, name);
  g_ptr_array_add (sheet->items, (gpointer) item);
  return row;
}

static void
add_handle (GbLoadViews *views, const GbItem *item, GbVec3 point, const char *x, const char *y,
            const char *z)
{
  GbLoadHandle handle = { item, point, { x, y, z } };
  g_array_append_val (views->handles, handle);
}

static void
list_weights (GbLoadViews *views)
{
  GbTable *table = gb_table_new (_ ("Weights"));
  views->weights = (GbLoadSheet){ table, g_ptr_array_new () };
  gb_table_add_column (table, "name", _ ("Weight"), GB_TEXT);
  gb_table_add_column (table, "group", _ ("Group"), GB_TEXT);
  gb_table_add_column (table, "mass", _ ("Mass"), GB_MASS);
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "y", "y", GB_LENGTH);
  gb_table_add_column (table, "z", "z", GB_LENGTH);
  gb_table_add_column (table, "length", _ ("Extent"), GB_LENGTH);
  gb_table_add_column (table, "margin", _ ("Margin"), GB_PERCENT);

  g_autoptr (GArray) weights = gb_weights_of (&views->model->subject, NULL);
  for (guint i = 0; weights && i < weights->len; i++)
    {
      const GbWeightEntry *w = &g_array_index (weights, GbWeightEntry, i);
      gboolean typed = gb_weight_is_typed (w);
      guint row = add_row (&views->weights, w->item,
                           (double[]){ 0, 0, w->mass - w->margin, w->centre.x, w->centre.y,
                                       w->centre.z, typed ? w->length : GB_UNSET,
                                       gb_item_get (w->item, "weight.margin").number });
      gb_table_set_text (table, row, 1, w->group);
      if (typed)
        add_handle (views, w->item, w->centre, "x", "y", "z");
    }
}

static void
list_tanks (GbLoadViews *views)
{
  GbTable *table = gb_table_new (_ ("Tanks"));
  views->tanks = (GbLoadSheet){ table, g_ptr_array_new () };
  gb_table_add_column (table, "name", _ ("Tank"), GB_TEXT);
  gb_table_add_column (table, "capacity", _ ("Capacity"), GB_VOLUME);
  gb_table_add_column (table, "mass", _ ("Mass"), GB_MASS);
  gb_table_add_column (table, "fill", _ ("Fill"), GB_RATIO);
  gb_table_add_column (table, "aft", _ ("Aft"), GB_LENGTH);
  gb_table_add_column (table, "fore", _ ("Fore"), GB_LENGTH);
  gb_table_add_column (table, "bottom", _ ("Bottom"), GB_LENGTH);
  gb_table_add_column (table, "top", _ ("Top"), GB_LENGTH);

  const GbCondition *condition = views->condition;
  g_autoptr (GPtrArray) items = gb_subject_items (&views->model->subject, &gb_kind_tank);
  for (guint i = 0; i < items->len; i++)
    {
      GbTank tank =
          condition ? *gb_loads_tank (condition->loads, i) : gb_tank_read (items->pdata[i]);
      GbContents contents =
          condition ? condition->contents[i] : (GbContents){ tank.fill, .mass = GB_UNSET };
      GbBox box = tank.box;
      guint row = add_row (&views->tanks, tank.item,
                           (double[]){ 0, tank.capacity, contents.mass, contents.fill, box.min.x,
                                       box.max.x, box.min.z, box.max.z });
      if (contents.flooded)
        gb_table_set_text (table, row, 2, _ ("flooded"));
      if (g_strcmp0 (tank.item->id, views->selected) != 0)
        continue;
      add_handle (views, tank.item, box.min, "aft", "starboard", "bottom");
      add_handle (views, tank.item, box.max, "fore", "port", "top");
    }
}

static void
list_points (GbLoadViews *views)
{
  g_autoptr (GPtrArray) openings = gb_subject_items (&views->model->subject, &gb_kind_opening);
  g_autoptr (GArray) windages = gb_windages_of (&views->model->subject);
  for (guint i = 0; i < openings->len; i++)
    {
      const GbItem *item = openings->pdata[i];
      GbVec3 point = { gb_item_get (item, "opening.x").number,
                       gb_item_get (item, "opening.y").number,
                       gb_item_get (item, "opening.z").number };
      add_handle (views, item, point, "x", "y", "z");
    }
  for (guint i = 0; i < windages->len; i++)
    {
      const GbWindage *windage = &g_array_index (windages, GbWindage, i);
      add_handle (views, windage->item, gb_vec3 (windage->side.x, 0, windage->side.z), "x", NULL,
                  "z");
    }
}

/* The mass, where she floats, and GM. */
static GbReport *
abridge (const GbStability *stability)
{
  g_autoptr (GbReport) whole = gb_report_new ();
  GbReport *report = gb_report_new ();
  gb_stability_report (stability, FALSE, whole);
  gb_warnings_merge (report->warnings, stability->condition->warnings);
  for (guint i = 0; i < whole->figures->len; i++)
    {
      const GbFigure *figure = &g_array_index (whole->figures, GbFigure, i);
      if (figure->group == &gb_gz_curve_results)
        break;
      g_array_append_vals (report->figures, figure, 1);
    }
  return report;
}

GbLoadViews *
gb_load_views_make (const GbLoadViews *request)
{
  GbLoadViews *views = gb_load_views_new (request->model, request->selected, request->units);
  g_autoptr (GbStabilityBasis) basis =
      gb_stability_basis_new (&views->model->subject, &views->error);
  views->condition = basis ? gb_condition_new_chosen (basis->loads, &views->error) : NULL;
  views->handles = g_array_new (FALSE, FALSE, sizeof (GbLoadHandle));
  list_weights (views);
  list_tanks (views);
  list_points (views);
  if (!views->condition)
    return views;

  GbStability *s = gb_stability_new_for (basis, views->condition, GB_GZ_WHOLE, &views->error);
  views->stability = s;
  views->report = s ? abridge (s) : NULL;
  views->totals = gb_tabulate_groups (views->condition);
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_PLAN; view++)
    views->drawings[view] = gb_load_plan_new (views->condition, s && s->upright ? &s->rest : NULL,
                                              view, views->selected, views->units);
  return views;
}

const char *
gb_load_views_tank_at (const GbLoadViews *views, GbView view, GbPoint point)
{
  const char *first = NULL;
  gboolean passed = FALSE;
  for (guint i = 0; views->condition && i < views->condition->loads->tanks->len; i++)
    {
      const GbTank *tank = gb_loads_tank (views->condition->loads, i);
      GbBox box = gb_solid_bounds (tank->space);
      GbRect rect = { { box.min.x, view == GB_VIEW_PLAN ? box.min.y : box.min.z },
                      { box.max.x, view == GB_VIEW_PLAN ? box.max.y : box.max.z } };
      if (!gb_rects_overlap (rect, (GbRect){ point, point }))
        continue;
      if (passed)
        return tank->item->id;
      first = first ? first : tank->item->id;
      passed = g_strcmp0 (tank->item->id, views->selected) == 0;
    }
  return first;
}
