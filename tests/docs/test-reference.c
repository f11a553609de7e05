/* Makes docs/reference.md from the parameter and result tables, and checks that the page in the
 * source is that. With --write it replaces the page instead; `./run docs` does so. */

#include "design/kinds.h"
#include "formats/file.h"
#include "formats/import/settings.h"
#include "support/support.h"

#include <string.h>

static void
add_range (GString *page, const GbParam *param)
{
  if (param->quantity <= GB_COUNT)
    g_string_append_printf (page, "%s to %s", gb_quantity_brief (param->min, GB_RATIO).text,
                            gb_quantity_brief (param->max, param->quantity).text);
  else if (param->quantity != GB_CHOICE)
    g_string_append (page, param->quantity == GB_FLAG ? "`yes` `no`" : "text");
  for (const GbChoice *choice = param->choices; choice && choice->name; choice++)
    g_string_append_printf (page, "%s`%s`", choice == param->choices ? "" : " ", choice->name);
}

static void
add_default (GString *page, const GbParam *param)
{
  GbValue value = gb_param_get (param, NULL);
  if (!gb_value_is_set (value))
    g_string_append (page, "auto");
  else if (value.text && *value.text)
    g_string_append_printf (page, "`%s`", value.text);
  else if (param->quantity == GB_FLAG)
    g_string_append (page, value.number != 0 ? "`yes`" : "`no`");
  else if (!value.text)
    g_string_append (page, gb_quantity_brief (value.number, GB_RATIO).text);
}

static void
add_meaning (GString *page, const char *label, const char *help)
{
  g_autoptr (GString) cell = g_string_new (NULL);
  g_string_printf (cell, "**%s.** %s", label, help);
  g_string_replace (cell, "|", "\\|", 0);
  g_string_append_printf (page, " | %s |\n", cell->str);
}

static void
add_params (GString *page, const GbParamGroup *group, const char *heading)
{
  if (heading)
    g_string_append_printf (
        page, "\n### %s\n\n| Name | Default | Limits | Meaning |\n|---|---|---|---|\n", heading);
  for (const GbParam *param = group->params; param < group->params + group->n_params; param++)
    {
      g_string_append_printf (page, "| `%s` | ", param->name);
      add_default (page, param);
      g_string_append (page, " | ");
      add_range (page, param);
      add_meaning (page, param->label, param->help);
    }
}

static void
add_families (GString *page)
{
  g_string_append (page, "\n## Parameters of each family\n");
  for (guint i = 0; i < gb_family_count (); i++)
    {
      const GbFamily *family = gb_family_at (i);
      g_autofree char *heading = g_strdup_printf ("%s (`%s`)", family->label, family->name);
      g_autoptr (GbSchema) schema = gb_schema_new ();
      family->describe (NULL, schema);
      for (guint g = 0; g < gb_schema_n_groups (schema); g++)
        add_params (page, gb_schema_group (schema, g), g == 0 ? heading : NULL);
    }
}

static void
add_common (GString *page)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:wigley", NULL);
  g_string_append (page, "\n## Parameters of every design\n");
  for (guint g = 0; g < gb_schema_n_groups (design->schema); g++)
    {
      const GbParamGroup *group = gb_schema_group (design->schema, g);
      if (!gb_design_is_source_param (design, group->params))
        add_params (page, group, group->label);
    }
  add_params (page, &gb_import_params, gb_import_params.label);
}

static void
add_kinds (GString *page)
{
  g_string_append (
      page,
      "\n## Parameters of each kind of item\n\nAn item's id takes the place of the first word. "
      "Every item also has `ID.enabled` and `ID.name`, and every edit `ID.on`.\n");
  for (guint i = 0; i < gb_kind_count (); i++)
    {
      const GbKind *kind = gb_kind_at (i);
      g_autofree char *heading =
          g_strdup_printf ("%s (`%s`)\n\n%s.", kind->label, kind->name, kind->help);
      const GbParamGroup *group;
      for (guint g = 0; (group = gb_kind_group (kind, g)); g++)
        if (g_strcmp0 (group->page, "outline") != 0)
          add_params (page, group, g == 0 ? heading : NULL);
    }
}

static void
add_results (GString *page)
{
  g_string_append (page, "\n## Results\n");
  for (guint a = 0; a < gb_analysis_count (); a++)
    for (const GbResultGroup *const *group = gb_analysis_at (a)->results; *group; group++)
      {
        g_string_append_printf (page, "\n### %s\n\n| Name | Unit | Meaning |\n|---|---|---|\n",
                                (*group)->label);
        for (const GbResult *result = (*group)->results;
             result < (*group)->results + (*group)->n_results; result++)
          {
            g_string_append_printf (page, "| `%s` | %s", result->name,
                                    gb_unit_of (result->quantity, (GbUnits){ 0 }).symbol);
            add_meaning (page, result->label, result->help);
          }
      }
}

static GString *
make_page (void)
{
  GString *page =
      g_string_new ("# Parameters and results\n\n"
                    "`./run docs` writes this page from the tables in the source. A "
                    "parameter whose default is \"auto\" is\n"
                    "optional: the program chooses until it is given, and `--set "
                    "NAME=auto` withdraws it. The limits are\n"
                    "hard ones; `garboard-cli params` gives the sliders' ranges, and "
                    "the parameters of further stations.\n\n"
                    "[Families](#parameters-of-each-family) · [Every "
                    "design](#parameters-of-every-design) · "
                    "[Items](#parameters-of-each-kind-of-item) · [Results](#results)\n");
  add_families (page);
  add_common (page);
  add_kinds (page);
  add_results (page);
  return page;
}

static void
test_page_is_current (gconstpointer path)
{
  g_autoptr (GString) page = make_page ();
  g_autoptr (GBytes) kept = gb_file_read (path, NULL);
  if (!kept || strcmp (g_bytes_get_data (kept, NULL), page->str) != 0)
    g_test_fail_printf ("docs/reference.md is out of date: ./run docs writes it again");
}

int
main (int argc, char **argv)
{
  g_autofree char *path =
      g_build_filename (g_getenv ("GARBOARD_SOURCE"), "docs", "reference.md", NULL);
  if (argc == 2 && g_str_equal (argv[1], "--write"))
    {
      g_autoptr (GString) page = make_page ();
      return !gb_file_write (path, page->str, page->len, NULL);
    }

  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/docs/reference", path, test_page_is_current);
  return g_test_run ();
}
