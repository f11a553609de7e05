/* The plank schedule. */

#include "analysis/planking/planking.h"
#include "base/i18n.h"

/* clang-format off */
static const struct
{
  const char *name, *label;
  GbQuantity quantity;
} columns[] = {
  { "plank", N_("Plank"), GB_COUNT },
  { "stress_ratio", N_("Of limit"), GB_RATIO },
  { "min_radius", N_("Radius"), GB_LENGTH },
  { "max_orthogonal", N_("Bend"), GB_CURVATURE },
  { "max_inplane", N_("Edge set"), GB_CURVATURE },
  { "max_twist", N_("Twist"), GB_CURVATURE },
  { "max_stress", N_("Stress"), GB_STRESS },
  { "worst_at", N_("Worst at x"), GB_LENGTH },
  { "length", N_("Length"), GB_LENGTH },
  { "pieces", N_("Pieces"), GB_COUNT },
  { "aft", N_("From x"), GB_LENGTH },
  { "forward", N_("To x"), GB_LENGTH },
  { "area", N_("Area"), GB_AREA },
  { "strake", N_("Strake"), GB_COUNT },
  { "offset", N_("From start"), GB_LENGTH },
  { "crossing_at", N_("Crosses at x"), GB_LENGTH },
};
/* clang-format on */

GbTable *
gb_planking_tabulate (const GbPlanking *planking)
{
  GbTable *table = gb_table_new (_ ("Plank schedule, port side"));
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    gb_table_add_column (table, columns[i].name, _ (columns[i].label), columns[i].quantity);

  for (guint i = 0; i < planking->planks->len; i++)
    {
      const GbPlank *p = gb_planking_plank (planking, i);
      const double row[G_N_ELEMENTS (columns)] = {
        i + 1,          p->max_stress / planking->section.allowable,
        p->min_radius,  p->max_orthogonal,
        p->max_inplane, p->max_twist,
        p->max_stress,  p->worst_at,
        p->length,      p->pieces->len,
        p->aft,         p->forward,
        p->area,        p->panel + 1,
        p->offset,      p->crossing_at
      };
      gb_table_add_numbers (table, row);
    }
  return table;
}

GbTable *
gb_plank_tabulate (const GbPlank *plank)
{
  GbTable *table = gb_table_new (_ ("Along the plank’s middle"));
  gb_table_add_column (table, "piece", _ ("Piece"), GB_COUNT);
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "y", "y", GB_LENGTH);
  gb_table_add_column (table, "z", "z", GB_LENGTH);
  gb_table_add_column (table, "orthogonal", _ ("Bend"), GB_CURVATURE);
  gb_table_add_column (table, "inplane", _ ("Edge set"), GB_CURVATURE);
  gb_table_add_column (table, "twist", _ ("Twist"), GB_CURVATURE);
  gb_table_add_column (table, "stress", _ ("Stress"), GB_STRESS);

  for (guint k = 0; k < plank->pieces->len; k++)
    {
      const GArray *piece = plank->pieces->pdata[k];
      for (guint i = 0; i < piece->len; i++)
        {
          const GbPlankSample *s = &g_array_index (piece, GbPlankSample, i);
          if (!s->hood_end)
            gb_table_add_numbers (table,
                                  (double[]){ k + 1, s->point.x, s->point.y, s->point.z,
                                              s->orthogonal, s->inplane, s->twist, s->stress });
        }
    }
  return table;
}
