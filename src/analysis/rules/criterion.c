#include "analysis/rules/criterion.h"

#include "base/error.h"
#include "base/i18n.h"

struct GbOwnCriteria
{
  const GbSubject *subject;
  GPtrArray *items, *tests;
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "criterion.test", .label = N_ ("Test"), .quantity = GB_TEXT,
    .help = N_ ("A comparison that must hold, in SI units and degrees, such as “deck_edge_heel >= 12”"),
    .fallback_text = "gm >= 0.35" },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Criterion"),
                                    .page = "conditions",
                                    GB_PARAMS (params) };

const GbKind gb_kind_criterion = {
  .name = "criterion",
  .label = N_ ("Criterion"),
  .help = N_ ("A rule of stability of your own, added to the chosen set"),
  .class = GB_ITEM_LOAD,
  .params = (const GbParamGroup *const[]){ &group, NULL },
};

/* Any other analysis might itself ask for the verdict. */
static gboolean
check_test (const GbExpression *test, const GbAnalysis *const *known, GError **error)
{
  if (!gb_expression_is_test (test))
    return gb_fail (error, GB_ERROR_VALUE, _ ("“%s” compares nothing; write it as “gm >= 0.35”"),
                    gb_expression_text (test));

  for (guint i = 0; i < gb_analysis_count (); i++)
    {
      const GbAnalysis *const *match = known;
      while (*match && *match != gb_analysis_at (i))
        match++;
      if (!*match && gb_expression_needs (test, gb_analysis_at (i)))
        return gb_fail (error, GB_ERROR_NAME,
                        _ ("“%s” may name only hydrostatics, loading, stability and parameters"),
                        gb_expression_text (test));
    }
  return TRUE;
}

GbOwnCriteria *
gb_own_criteria_new (const GbSubject *subject, const GbAnalysis *const *known, GError **error)
{
  g_autoptr (GbOwnCriteria) own = g_new (GbOwnCriteria, 1);
  *own = (GbOwnCriteria){ subject, gb_subject_items (subject, &gb_kind_criterion),
                          g_ptr_array_new_with_free_func ((GDestroyNotify) gb_expression_free) };

  for (guint i = 0; i < own->items->len; i++)
    {
      const GbItem *item = own->items->pdata[i];
      g_autoptr (GError) fault = NULL;
      GbExpression *test = gb_expression_new (gb_param_get (&params[0], item->values).text,
                                              (GbSchema *) subject->schema, &fault);
      g_ptr_array_add (own->tests, test);
      if (!test || !check_test (test, known, &fault))
        {
          gb_error_set (error, (GbErrorCode) fault->code, params[0].name, "%s", fault->message);
          gb_item_blame (item, error);
          return NULL;
        }
    }
  return g_steal_pointer (&own);
}

void
gb_own_criteria_free (GbOwnCriteria *own)
{
  g_ptr_array_unref (own->items);
  g_ptr_array_unref (own->tests);
  g_free (own);
}

guint
gb_own_criteria_count (const GbOwnCriteria *own)
{
  return own->items->len;
}

void
gb_own_criteria_apply (const GbOwnCriteria *own, GbReport *figures, GArray *criteria)
{
  for (guint i = 0; i < own->items->len; i++)
    {
      const GbItem *item = own->items->pdata[i];
      const GbExpression *test = own->tests->pdata[i];
      GbInequality sides = gb_expression_compare (test, own->subject, figures);
      const char *given = gb_item_get (item, "item.name").text;
      GbCriterion criterion = { .name = item->id,
                                .label = *given ? given : gb_expression_text (test),
                                .quantity = sides.quantity,
                                .required = sides.right,
                                .actual = sides.left,
                                .at_most = sides.at_most,
                                .passed = sides.holds };
      g_array_append_val (criteria, criterion);
    }
}
