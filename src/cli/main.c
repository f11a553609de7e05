#include "base/error.h"
#include "base/i18n.h"
#include "base/start.h"
#include "cli/arguments.h"
#include "cli/idle.h"
#include "cli/spare.h"
#include "cli/terminal.h"
#include "cli/typed.h"
#include "design/items.h"
#include "design/variants.h"
#include "formats/open.h"

#include <stdio.h>
#include <string.h>

extern const GbCommand gb_command_examples;
extern const GbCommand gb_command_params;
extern const GbCommand gb_command_hydro;
extern const GbCommand gb_command_offsets;
extern const GbCommand gb_command_export;
extern const GbCommand gb_command_brief;
extern const GbCommand gb_command_variants;
extern const GbCommand gb_command_compare;
extern const GbCommand gb_command_gz;
extern const GbCommand gb_command_curves;
extern const GbCommand gb_command_loads;
extern const GbCommand gb_command_resistance;
extern const GbCommand gb_command_power;
extern const GbCommand gb_command_sail;
extern const GbCommand gb_command_sweep;
extern const GbCommand gb_command_waves;
extern const GbCommand gb_command_optimise;
extern const GbCommand gb_command_plank;
extern const GbCommand gb_command_fairness;
extern const GbCommand gb_command_panels;
extern const GbCommand gb_command_fit;

static const GbCommand *const commands[] = {
  &gb_command_examples, &gb_command_params, &gb_command_hydro,    &gb_command_offsets,
  &gb_command_export,   &gb_command_brief,  &gb_command_variants, &gb_command_compare,
  &gb_command_loads,    &gb_command_gz,     &gb_command_curves,   &gb_command_resistance,
  &gb_command_power,    &gb_command_sail,   &gb_command_sweep,    &gb_command_waves,
  &gb_command_optimise, &gb_command_plank,  &gb_command_fairness, &gb_command_panels,
  &gb_command_fit,
};

enum
{
  EXIT_DONE,
  EXIT_REFUSED,
  EXIT_USAGE,
};

static void
print_usage (FILE *stream)
{
  (void) fputs (_ ("Usage: garboard-cli COMMAND INPUT [--set NAME=VALUE]... [--json] [-o FILE]\n\n"
                   "INPUT is a .garboard design, example:NAME, or a file that can be imported.\n"
                   "A value is in SI units and degrees, or carries its unit: 25kn, 30ft, 2-3-4.\n"
                   "--add KIND:ID and --remove ID change the bodies, edits and loads.\n"
                   "“garboard-cli COMMAND --help” tells more about one of the commands:\n\n"),
                stream);
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    (void) fprintf (stream, "  %-11s %s\n", commands[i]->name, _ (commands[i]->summary));
}

static const GbCommand *
find_command (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i]->name, name))
      return commands[i];
  return NULL;
}

/* The import.* settings say how to read INPUT, so they are taken before it is opened. So is
 * `draft` or `datum.draft`, which spares a guess at one. */
static gboolean
apply_setting (GbRun *run, GbTyped *typed, const char *setting, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (setting, "=", 2);
  if (g_strv_length (sides) != 2)
    return gb_fail (error, GB_ERROR_USAGE, _ ("--set takes NAME=VALUE, not “%s”"), setting);

  const char *name = g_strstrip (sides[0]);
  const char *text = g_strstrip (sides[1]);
  if (g_str_has_prefix (name, "import."))
    return run->design || gb_open_parse_setting (run->import, name, text, error);
  if (run->design)
    {
      if (!gb_open_set_text (run->design, name, text, (GbUnits){ 0 }, run->warnings, error))
        return FALSE;
      gb_typed_note (typed, run->design, name);
      return TRUE;
    }

  double draft;
  gboolean given = gb_value_is_set (gb_values_get (run->import, "draft"));
  if ((g_str_equal (name, "datum.draft") || (g_str_equal (name, "draft") && !given))
      && gb_quantity_parse (text, GB_LENGTH, (GbUnits){ 0 }, &draft, NULL))
    gb_values_set (run->import, "draft", GB_NUMBER (draft));
  return TRUE;
}

static gboolean
open_variant (GbRun *run, const char *name, GError **error)
{
  guint index;
  return gb_design_find_variant (run->design, name, &index, error)
         && gb_run_adopt (run, gb_design_with_variant_open (run->design, index));
}

/* Naming it anew refuses a name that is taken. */
static gboolean
open_new_variant (GbRun *run, const char *name, GError **error)
{
  return gb_run_adopt (run, gb_design_with_new_variant_open (run->design, run->design, name, error))
         && gb_run_adopt (run, gb_design_with_variant_named (
                                   run->design, gb_design_open_index (run->design), name, error));
}

/* It runs once before there is a design, and once after. */
static gboolean
apply_changes (GbRun *run, GError **error)
{
  g_autoptr (GbTyped) typed = gb_typed_new ();
  gboolean done = TRUE;
  for (const char *const *change = gb_run_options (run, "changes"); done && change && *change;
       change++)
    {
      g_autofree char *argument = g_utf8_make_valid (strchr (*change, ' ') + 1, -1);
      if (g_str_has_prefix (*change, "set"))
        done = apply_setting (run, typed, argument, error);
      else if (run->design && g_str_has_prefix (*change, "add"))
        done = gb_design_add_text (run->design, argument, error);
      else if (run->design && g_str_has_prefix (*change, "variant"))
        done = open_variant (run, argument, error);
      else if (run->design && g_str_has_prefix (*change, "new-variant"))
        done = open_new_variant (run, argument, error);
      else if (run->design)
        done = gb_design_remove_item (run->design, g_strstrip (argument), error);
    }
  if (done && run->design)
    gb_typed_warn (typed, run->design, run->warnings);
  return done;
}

static gboolean
open_input (GbRun *run, GError **error)
{
  if (!apply_changes (run, error))
    return FALSE;
  run->design = gb_open (run->input, run->import, run->warnings, error);
  return run->design && apply_changes (run, error);
}

static char *
json_answer (const GbRun *run)
{
  JsonArray *warnings = json_array_new ();
  for (guint i = 0; i < run->warnings->len; i++)
    json_array_add_string_element (warnings, run->warnings->pdata[i]);
  json_object_set_array_member (run->json, "warnings", warnings);

  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), run->json);
  return gb_json_to_text (root);
}

/* What to print on standard output, or NULL. */
static char *
answer (const GbCommand *command, char **arguments, GbRun *run, GError **error)
{
  if (!gb_arguments_parse (command, arguments, run, error))
    return NULL;
  if (gb_run_option (run, "help"))
    return gb_arguments_help (command);
  if ((run->input && !open_input (run, error)) || !gb_run_sparing_inputs (command, run, error))
    return NULL;
  if (run->design)
    gb_run_warn_of_idle (command, run);
  return gb_run_option (run, "json") ? json_answer (run) : g_strdup (run->text->str);
}

static int
run_command (const GbCommand *command, char **arguments)
{
  g_autoptr (GbTerminal) terminal = gb_terminal_new ();
  g_autoptr (GbValues) import = gb_values_new ();
  g_autoptr (GHashTable) options =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_ptr_array_unref);
  g_autoptr (JsonObject) json = json_object_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  g_autoptr (GError) error = NULL;
  GbRun run = { .import = import,
                .options = options,
                .progress = gb_terminal_progress (terminal),
                .json = json,
                .text = text,
                .warnings = warnings };

  g_autofree char *output = answer (command, arguments, &run, &error);
  g_clear_pointer (&run.design, gb_design_unref);
  gb_terminal_end_progress (terminal);

  if (output && (fputs (output, stdout) < 0 || fflush (stdout) != 0))
    gb_error_set (&error, GB_ERROR_FILE, NULL, _ ("Cannot write the answer to standard output"));
  for (guint i = 0; i < warnings->len; i++)
    (void) fprintf (stderr, _ ("Warning: %s\n"), (const char *) warnings->pdata[i]);
  if (!error)
    return EXIT_DONE;

  (void) fprintf (stderr, "garboard-cli: %s\n", error->message);
  return g_error_matches (error, GB_ERROR, GB_ERROR_USAGE) ? EXIT_USAGE : EXIT_REFUSED;
}

int
main (int argc, char **argv)
{
  gb_start ();
  const char *first = argc > 1 ? argv[1] : "";
  const GbCommand *command = find_command (first);

  if (command)
    return run_command (command, argv + 1);
  if (g_str_equal (first, "--version"))
    return puts ("garboard-cli " GB_VERSION) < 0 ? EXIT_REFUSED : EXIT_DONE;
  if (g_str_equal (first, "--help") || g_str_equal (first, "-h") || g_str_equal (first, "help"))
    {
      print_usage (stdout);
      return EXIT_DONE;
    }

  if (*first)
    (void) fprintf (stderr, _ ("garboard-cli: there is no command “%s”\n\n"), first);
  print_usage (stderr);
  return EXIT_USAGE;
}
