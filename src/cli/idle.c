#include "cli/idle.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/export/mesh.h"

#include <string.h>

#define RESISTING "resistance power sail"

/* The settings that only some commands read, by their name or its start. The rest shape the vessel
 * or load her. */
static const struct
{
  const char *start, *commands;
} readers[] = {
  { "resistance.", RESISTING },
  { "inspect.", RESISTING },
  { "power.", "power" },
  { "propeller.", "power" },
  { "sail.", RESISTING " gz curves" },
  { "waves.", "waves resistance power" },
  { "speed", "waves resistance power gz curves" },
  { "froude", "waves resistance power gz curves" },
  { "stability.", "gz curves" },
  { "weather.", "gz curves" },
  { "stix.", "gz curves" },
  { "plank.", "plank" },
  { "vary.free", "brief" },
  { "optimise.", "" },
  { "fit.", "" },
};

static gboolean
has_word (const char *words, const char *word)
{
  g_auto (GStrv) list = g_strsplit (words, " ", -1);
  return g_strv_contains ((const char *const *) list, word);
}

/* A command that is named nowhere above is taken to read what it is given. */
static gboolean
command_reads (const char *command, const char *name)
{
  gboolean listed = has_word ("hydro offsets fairness panels", command);
  gboolean reads = TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (readers); i++)
    {
      const char *start = readers[i].start;
      listed |= has_word (readers[i].commands, command);
      if (g_str_has_suffix (start, ".") ? g_str_has_prefix (name, start)
                                        : g_str_equal (name, start))
        reads = has_word (readers[i].commands, command);
    }
  return reads || !listed;
}

static void
warn_of_condition (const GbParam *param, GbRun *run)
{
  g_autofree char *other = g_strndup (param->when, strcspn (param->when, "!="));
  GbValue value = gb_design_get (run->design, other);
  gb_warn (run->warnings, _ ("%s has no effect while %s is %s"), param->name, other,
           value.text                 ? value.text
           : gb_is_set (value.number) ? "no"
                                      : "auto");
}

void
gb_run_warn_of_idle (const GbCommand *command, GbRun *run)
{
  const GbExport *export = g_str_equal (command->name, "export") && run->output
                               ? gb_export_find (gb_run_option (run, "as"), run->output, NULL)
                               : NULL;
  if (export == &gb_export_mesh && gb_export_wants_model (run->design->values))
    export = &gb_export_model;
  for (const char *const *change = gb_run_options (run, "changes"); change && *change; change++)
    {
      const char *argument = strchr (*change, ' ') + 1;
      g_autofree char *name = g_strstrip (g_strndup (argument, strcspn (argument, "=")));
      const GbParam *param = g_str_has_prefix (*change, "set")
                                 ? gb_schema_find (run->design->schema, name, NULL)
                                 : NULL;
      if (!param || !gb_value_is_set (gb_design_get (run->design, name)))
        continue;

      if (!gb_design_applies (run->design, param))
        warn_of_condition (param, run);
      else if (!command_reads (command->name, name))
        gb_warn (run->warnings, _ ("%s has no effect on the command “%s”"), name, command->name);
      else if (export && g_str_has_prefix (name, "export."))
        gb_export_warn_of_idle (export, name, run->warnings);
    }
}
