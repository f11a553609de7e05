#include "design/variants.h"
#include "base/error.h"
#include "base/i18n.h"
#include "cli/command.h"
#include "design/blend.h"
#include "formats/design-file.h"
#include "formats/file.h"
#include "formats/open.h"

static GbDesign *
include (GbRun *run, const char *input, GError **error)
{
  g_autoptr (GbDesign) other = gb_open (input, run->import, run->warnings, error);
  return other ? gb_design_with_variant (run->design, other, other->title, error) : NULL;
}

static GbDesign *
blend (GbRun *run, const char *name, GError **error)
{
  const char *text = gb_run_option (run, "share");
  double share = 0.5;
  guint index;
  if (text && !(gb_number_parse (text, &share) && share >= 0 && share <= 1))
    {
      gb_error_set (error, GB_ERROR_USAGE, NULL, _ ("--share takes a number from 0 to 1"));
      return NULL;
    }
  if (!gb_design_find_variant (run->design, name, &index, error))
    return NULL;

  g_autoptr (GbDesign) other = gb_design_dup_variant (run->design, index);
  g_autoptr (GbModel) from = gb_model_build (run->design, NULL, error);
  g_autoptr (GbModel) to = from ? gb_model_build (other, from, error) : NULL;
  g_autoptr (GbDesign) between = to ? gb_design_new_blended (from, to, share, error) : NULL;
  g_autoptr (GbModel) model = between ? gb_model_build (between, from, error) : NULL;
  return model ? gb_design_with_new_variant_open (run->design, between, _ ("Blend"), error) : NULL;
}

static GbDesign *
rename_open (GbRun *run, const char *name, GError **error)
{
  return gb_design_with_variant_named (run->design, gb_design_open_index (run->design), name,
                                       error);
}

static GbDesign *
pin (GbRun *run, const char *name, GError **error)
{
  guint index;
  return gb_design_find_variant (run->design, name, &index, error)
             ? gb_design_with_variant_pinned (run->design, index)
             : NULL;
}

static GbDesign *
delete_named (GbRun *run, const char *name, GError **error)
{
  guint index;
  return gb_design_find_variant (run->design, name, &index, error)
             ? gb_design_without_variant (run->design, index, error)
             : NULL;
}

/* In the order that they apply. */
static const struct
{
  const char *option;
  GbDesign *(*apply) (GbRun *run, const char *argument, GError **error);
} changes[] = {
  { "include", include }, { "blend", blend },         { "rename", rename_open },
  { "parent", pin },      { "delete", delete_named },
};

static void
list (GbRun *run)
{
  g_autoptr (GbTable) table = gb_table_new (_ ("Variants"));
  gb_table_add_column (table, "name", _ ("Name"), GB_TEXT);
  gb_table_add_column (table, "family", _ ("Family"), GB_TEXT);
  gb_table_add_column (table, "open", _ ("Is open"), GB_FLAG);
  gb_table_add_column (table, "parent", _ ("Parent"), GB_FLAG);
  gb_table_add_column (table, "compared", _ ("Compared"), GB_FLAG);
  for (guint i = 0; i < gb_design_n_variants (run->design); i++)
    {
      GbVariant variant = gb_design_variant (run->design, i);
      gb_table_add_numbers (table, (double[]){ 0, 0, !variant.design,
                                               gb_design_variant_is_parent (run->design, i),
                                               variant.compared });
      gb_table_set_text (table, i, 0, variant.name);
      gb_table_set_text (table, i, 1,
                         (variant.design ? variant.design : run->design)->family->name);
    }
  gb_run_add_table (run, "variants", table);
}

static gboolean
variants (GbRun *run, GError **error)
{
  if (run->output && !gb_file_has_extension (run->output, ".garboard"))
    return gb_fail (error, GB_ERROR_USAGE, _ ("Variants are saved in a .garboard design"));

  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    for (const char *const *given = gb_run_options (run, changes[i].option); given && *given;
         given++)
      {
        if (!gb_run_adopt (run, changes[i].apply (run, *given, error)))
          return FALSE;
        if (!run->output)
          gb_warn (run->warnings, _ ("Nothing is saved: name the design to write with -o"));
      }
  list (run);
  return !run->output || gb_design_save (run->design, run->output, error);
}

static const GbOption options[] = {
  { "include", "INPUT", N_ ("Add another design or an import as a variant") },
  { "blend", "NAME", N_ ("Add and open a variant between the open one and this") },
  { "share", "NUMBER", N_ ("How far that lies towards this one, from 0 to 1; half unless given") },
  { "rename", "NAME", N_ ("Give the open variant this name") },
  { "parent", "NAME", N_ ("Make this variant the parent to compare with") },
  { "delete", "NAME", N_ ("Delete this variant") },
  { 0 },
};

const GbCommand gb_command_variants = {
  .name = "variants",
  .summary = N_ ("List the design’s variants, or add, blend, rename and delete them"),
  .output = N_ ("Save the design (.garboard)"),
  .options = options,
  .run = variants,
};
