#include "formats/study-file.h"

#include "base/error.h"
#include "base/i18n.h"
#include "drawing/plots/sweep-plot.h"
#include "formats/design-file.h"
#include "formats/findings.h"

gboolean
gb_sweep_save (const GbSweep *sweep, GbUnits units, const char *path, GError **error)
{
  g_autoptr (GPtrArray) plots = sweep->whole ? gb_sweep_plots_new (sweep, units) : gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, gb_sweep_tabulate (sweep));
  return gb_findings_save (plots, gb_sweep_plots_across (plots->len), tables, units, path, error);
}

static const struct
{
  const char *member;
  size_t offset;
} texts[] = {
  { "title", offsetof (GbStudy, title) },
  { "x", offsetof (GbStudy, x) },
  { "y", offsetof (GbStudy, y) },
  { "x_label", offsetof (GbStudy, x_label) },
  { "y_label", offsetof (GbStudy, y_label) },
};

static const char *const plans[] = {
  [GB_PLAN_GRID] = "grid", [GB_PLAN_TABLE] = "table", [GB_PLAN_LATIN] = "latin"
};

static void
write_list (JsonObject *object, const char *member, char **list)
{
  JsonArray *array = json_array_new ();
  for (; *list; list++)
    json_array_add_string_element (array, *list);
  json_object_set_array_member (object, member, array);
}

static JsonObject *
write_study (const GbStudy *study)
{
  JsonObject *object = json_object_new ();
  JsonArray *overs = json_array_new ();
  for (guint i = 0; i < study->n_over; i++)
    {
      JsonObject *over = json_object_new ();
      json_object_set_string_member (over, "name", study->over[i].name);
      if (study->over[i].list)
        write_list (over, "list", study->over[i].list);
      else
        {
          json_object_set_double_member (over, "from", study->over[i].steps.from);
          json_object_set_double_member (over, "to", study->over[i].steps.to);
          json_object_set_int_member (over, "count", study->over[i].steps.count);
        }
      json_array_add_object_element (overs, over);
    }
  json_object_set_array_member (object, "over", overs);
  if (study->plan != GB_PLAN_GRID)
    json_object_set_string_member (object, "plan", plans[study->plan]);
  if (study->plan == GB_PLAN_LATIN)
    {
      json_object_set_int_member (object, "cases", study->n_latin);
      json_object_set_int_member (object, "seed", study->seed);
    }
  if (study->names)
    write_list (object, "names", study->names);
  write_list (object, "show", study->show);
  if (study->require[0])
    write_list (object, "require", study->require);

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      const char *text = G_STRUCT_MEMBER (char *, study, texts[i].offset);
      if (text)
        json_object_set_string_member (object, texts[i].member, text);
    }
  return object;
}

static JsonNode *
write_studies (gconstpointer part)
{
  const GPtrArray *studies = ((const GbStudies *) part)->studies;
  JsonArray *array = json_array_new ();
  for (guint i = 0; i < studies->len; i++)
    json_array_add_object_element (array, write_study (studies->pdata[i]));

  JsonNode *node = json_node_new (JSON_NODE_ARRAY);
  json_node_take_array (node, array);
  return node;
}

static gboolean
read_list (JsonNode *node, const char *member, char ***list, GError **error)
{
  JsonArray *array = gb_json_get_array (node, member, error);
  if (!array)
    return FALSE;

  g_strfreev (*list);
  *list = g_new0 (char *, json_array_get_length (array) + 1);
  for (guint i = 0; i < json_array_get_length (array); i++)
    {
      JsonNode *item = json_array_get_element (array, i);
      if (json_node_get_value_type (item) != G_TYPE_STRING)
        return gb_fail (error, GB_ERROR_FORMAT,
                        _ ("A study’s “%s” holds something other than text"), member);
      (*list)[i] = json_node_dup_string (item);
    }
  return TRUE;
}

static gboolean
read_count (JsonNode *node, const char *member, guint least, guint most, guint *out, GError **error)
{
  double count;
  if (!gb_json_get_number (node, member, &count, error))
    return FALSE;
  if (count < least || count > most || count != floor (count))
    return gb_fail (error, GB_ERROR_FORMAT, _ ("A study’s %s must be a whole number from %u to %u"),
                    member, least, most);
  *out = (guint) count;
  return TRUE;
}

static gboolean
read_over (JsonNode *node, GbStudy *study, GError **error)
{
  const char *name = gb_json_get_string (node, "name", error);
  if (!name)
    return FALSE;

  gb_study_add_over (study, name, (GbSteps){ 0 });
  GbOver *over = &study->over[study->n_over - 1];
  if (!json_object_has_member (json_node_get_object (node), "list"))
    return gb_json_get_number (node, "from", &over->steps.from, error)
           && gb_json_get_number (node, "to", &over->steps.to, error)
           && read_count (node, "count", 1, GB_STUDY_MAX_COUNT, &over->steps.count, error);
  if (!read_list (node, "list", &over->list, error))
    return FALSE;
  over->steps.count = g_strv_length (over->list);
  return over->steps.count > 0
         || gb_fail (error, GB_ERROR_FORMAT, _ ("A study lists no values for %s"), name);
}

static gboolean
read_table (JsonNode *node, GbStudy *study, GError **error)
{
  if (json_object_has_member (json_node_get_object (node), "names")
      && !read_list (node, "names", &study->names, error))
    return FALSE;

  guint count = study->names ? g_strv_length (study->names) : study->over[0].steps.count;
  for (guint i = 0; i < study->n_over; i++)
    if (study->over[i].steps.count != count)
      return gb_fail (error, GB_ERROR_FORMAT,
                      _ ("The columns of a study’s cases differ in length"));
  return TRUE;
}

static gboolean
read_plan (JsonNode *node, GbStudy *study, GError **error)
{
  const char *name = gb_json_get_string (node, "plan", error);
  if (!name)
    return FALSE;

  while (!g_str_equal (name, plans[study->plan]))
    if (++study->plan == G_N_ELEMENTS (plans))
      return gb_fail (error, GB_ERROR_FORMAT, _ ("A study’s plan must be grid, table or latin"));
  if (study->plan == GB_PLAN_LATIN)
    return read_count (node, "cases", 1, GB_STUDY_MAX_CASES, &study->n_latin, error)
           && read_count (node, "seed", 0, G_MAXUINT32, &study->seed, error);
  return study->plan == GB_PLAN_GRID || read_table (node, study, error);
}

/* Names and expressions are checked when the study is run, so a stale one never bars the file. */
static gboolean
read_study (JsonNode *node, GbStudy *study, GError **error)
{
  JsonArray *overs = gb_json_get_array (node, "over", error);
  if (!overs)
    return FALSE;
  if (json_array_get_length (overs) > GB_STUDY_MAX_OVER)
    return gb_study_refuse_count (error);
  for (guint i = 0; i < json_array_get_length (overs); i++)
    if (!read_over (json_array_get_element (overs, i), study, error))
      return FALSE;

  JsonObject *object = json_node_get_object (node);
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    if (json_object_has_member (object, texts[i].member))
      {
        const char *text = gb_json_get_string (node, texts[i].member, error);
        if (!text)
          return FALSE;
        G_STRUCT_MEMBER (char *, study, texts[i].offset) = g_strdup (text);
      }
  return (!json_object_has_member (object, "plan") || read_plan (node, study, error))
         && read_list (node, "show", &study->show, error)
         && (!json_object_has_member (object, "require")
             || read_list (node, "require", &study->require, error));
}

static gpointer
read_studies (JsonNode *node, GError **error)
{
  if (!JSON_NODE_HOLDS_ARRAY (node))
    {
      gb_error_set (error, GB_ERROR_FORMAT, NULL, _ ("The studies are not a list"));
      return NULL;
    }

  JsonArray *array = json_node_get_array (node);
  GbStudies *part = gb_studies_new ();
  for (guint i = 0; i < json_array_get_length (array); i++)
    {
      g_ptr_array_add (part->studies, gb_study_new ());
      if (!read_study (json_array_get_element (array, i), part->studies->pdata[i], error))
        {
          g_atomic_rc_box_release_full (part, gb_part_studies.clear);
          return NULL;
        }
    }
  return part;
}

const GbPartCodec gb_codec_studies = { &gb_part_studies, write_studies, read_studies };
