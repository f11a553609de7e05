#include "study/study.h"

#include "base/error.h"
#include "base/i18n.h"

GbStudy *
gb_study_new (void)
{
  GbStudy *study = g_new0 (GbStudy, 1);
  study->show = g_new0 (char *, 1);
  study->require = g_new0 (char *, 1);
  return study;
}

GbStudy *
gb_study_copy (const GbStudy *study)
{
  GbStudy *copy = g_new (GbStudy, 1);
  *copy = (GbStudy){ .show = g_strdupv (study->show),
                     .require = g_strdupv (study->require),
                     .title = g_strdup (study->title),
                     .x = g_strdup (study->x),
                     .y = g_strdup (study->y),
                     .x_label = g_strdup (study->x_label),
                     .y_label = g_strdup (study->y_label) };
  gb_study_copy_cases (copy, study);
  return copy;
}

void
gb_study_copy_cases (GbStudy *study, const GbStudy *other)
{
  for (guint i = 0; i < other->n_over; i++)
    {
      gb_study_add_over (study, other->over[i].name, other->over[i].steps);
      study->over[i].list = g_strdupv (other->over[i].list);
    }
  study->plan = other->plan;
  study->n_latin = other->n_latin;
  study->seed = other->seed;
  study->names = g_strdupv (other->names);
}

void
gb_study_free (GbStudy *study)
{
  if (!study)
    return;
  for (guint i = 0; i < study->n_over; i++)
    {
      g_free (study->over[i].name);
      g_strfreev (study->over[i].list);
    }
  g_strfreev (study->names);
  g_strfreev (study->show);
  g_strfreev (study->require);
  g_free (study->title);
  g_free (study->x);
  g_free (study->y);
  g_free (study->x_label);
  g_free (study->y_label);
  g_free (study);
}

static gboolean
same_list (char **a, char **b)
{
  return a && b ? g_strv_equal ((const char *const *) a, (const char *const *) b) : a == b;
}

gboolean
gb_study_equal (const GbStudy *a, const GbStudy *b)
{
  gboolean equal = a->n_over == b->n_over && a->plan == b->plan && a->n_latin == b->n_latin
                   && a->seed == b->seed && same_list (a->names, b->names);
  for (guint i = 0; equal && i < a->n_over; i++)
    equal = g_str_equal (a->over[i].name, b->over[i].name)
            && a->over[i].steps.from == b->over[i].steps.from
            && a->over[i].steps.to == b->over[i].steps.to
            && a->over[i].steps.count == b->over[i].steps.count
            && same_list (a->over[i].list, b->over[i].list);
  return equal && same_list (a->show, b->show) && same_list (a->require, b->require)
         && !g_strcmp0 (a->title, b->title) && !g_strcmp0 (a->x, b->x) && !g_strcmp0 (a->y, b->y)
         && !g_strcmp0 (a->x_label, b->x_label) && !g_strcmp0 (a->y_label, b->y_label);
}

void
gb_study_add_over (GbStudy *study, const char *name, GbSteps steps)
{
  g_assert (study->n_over < GB_STUDY_MAX_OVER);
  study->over[study->n_over++] = (GbOver){ g_strdup (name), steps };
}

void
gb_study_add_list (GbStudy *study, const char *name, const char *const *list)
{
  gb_study_add_over (study, name, (GbSteps){ .count = g_strv_length ((char **) list) });
  study->over[study->n_over - 1].list = g_strdupv ((char **) list);
}

gboolean
gb_study_refuse_count (GError **error)
{
  return gb_fail (error, GB_ERROR_LIMIT, _ ("A study sweeps at most %d parameters"),
                  GB_STUDY_MAX_OVER);
}

gboolean
gb_study_is_ranges (const GbStudy *study)
{
  return study->plan == GB_PLAN_GRID && study->n_over <= 2 && !study->over[0].list
         && !study->over[1].list;
}

char *
gb_study_describe (const GbStudy *study)
{
  if (study->title)
    return g_strdup (study->title);
  if (study->n_over == 0)
    return g_strdup (_ ("Empty study"));

  g_autofree char *shown = g_strjoinv (", ", study->show);
  if (study->n_over > 2)
    return g_strdup_printf (_ ("%s over %u parameters"), shown, study->n_over);
  if (study->n_over == 1)
    return g_strdup_printf (_ ("%s over %s"), shown, study->over[0].name);
  return g_strdup_printf (_ ("%s over %s and %s"), shown, study->over[0].name, study->over[1].name);
}

static void
studies_clear (gpointer data)
{
  g_ptr_array_unref (((GbStudies *) data)->studies);
}

const GbPartType gb_part_studies = { "studies", studies_clear };

GbStudies *
gb_studies_new (void)
{
  GbStudies *part = g_atomic_rc_box_new (GbStudies);
  part->studies = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_study_free);
  return part;
}

guint
gb_design_n_studies (const GbDesign *design)
{
  const GbStudies *part = gb_design_get_part (design, &gb_part_studies);
  return part ? part->studies->len : 0;
}

const GbStudy *
gb_design_study (const GbDesign *design, guint index)
{
  g_assert (index < gb_design_n_studies (design));
  return ((const GbStudies *) gb_design_get_part (design, &gb_part_studies))->studies->pdata[index];
}

void
gb_design_set_study (GbDesign *design, guint index, const GbStudy *study)
{
  guint n = gb_design_n_studies (design);
  GbStudies *part = gb_studies_new ();
  for (guint i = 0; i <= n; i++)
    {
      const GbStudy *kept = i == index ? study : i < n ? gb_design_study (design, i) : NULL;
      if (kept)
        g_ptr_array_add (part->studies, gb_study_copy (kept));
    }

  gboolean empty = part->studies->len == 0;
  gb_design_set_part (design, &gb_part_studies, part);
  if (empty)
    gb_design_set_part (design, &gb_part_studies, NULL);
}
