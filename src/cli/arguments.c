#include "cli/arguments.h"

#include "base/error.h"
#include "base/i18n.h"

static void
keep_value (GHashTable *options, const char *name, char *value)
{
  GPtrArray *values = g_hash_table_lookup (options, name);
  if (!values)
    {
      values = g_ptr_array_new_null_terminated (0, g_free, TRUE);
      g_hash_table_insert (options, g_strdup (name), values);
    }
  g_ptr_array_add (values, value);
}

/* The options that change the design, and that apply in the order given. */
static const GbOption changes[] = {
  { "set", "NAME=VALUE", N_ ("Set a parameter; may be repeated") },
  { "add", "KIND:ID", N_ ("Add a body, an edit or a load, whose parameters are then ID.NAME") },
  { "remove", "ID", N_ ("Remove one") },
  { "variant", "NAME", N_ ("Open this variant of the design") },
  { "new-variant", "NAME", N_ ("Duplicate the open variant under this name, and open the copy") },
};

/* GOption hands its callbacks the option as it was spelled, with dashes. */
static gboolean
keep_option (const char *spelled, const char *value, gpointer data, GError **error)
{
  const char *name = spelled[1] == '-' ? spelled + 2 : spelled[1] == 'o' ? "output" : "help";
  keep_value (data, name, g_strdup (value ? value : ""));
  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    if (g_str_equal (name, changes[i].name))
      keep_value (data, "changes", g_strconcat (name, " ", value, NULL));
  return TRUE;
}

/* Every value is taken as a file name, which GOption leaves as bytes. As text it would be refused
 * in the C locale for holding a degree sign. */
static void
add_option (GOptionGroup *group, GbOption option, char letter)
{
  const GOptionEntry entries[] = {
    { option.name, letter, option.argument ? G_OPTION_FLAG_FILENAME : G_OPTION_FLAG_NO_ARG,
      G_OPTION_ARG_CALLBACK, (gpointer) keep_option, option.help, option.argument },
    G_OPTION_ENTRY_NULL,
  };
  g_option_group_add_entries (group, entries);
}

static GOptionContext *
make_context (const GbCommand *command, GHashTable *options)
{
  g_autofree char *other = command->other ? g_strdup_printf (" [%s]", command->other) : NULL;
  g_autofree char *operands = g_strconcat (command->no_input ? "" : "INPUT", other, NULL);
  GOptionContext *context = g_option_context_new (operands);
  GOptionGroup *group = g_option_group_new (command->name, "", "", options, NULL);

  g_option_group_set_translation_domain (group, GETTEXT_PACKAGE);
  g_option_context_set_main_group (context, group);
  g_option_context_set_summary (context, _ (command->summary));
  g_option_context_set_help_enabled (context, FALSE);

  for (guint i = 0; !command->no_input && i < G_N_ELEMENTS (changes); i++)
    add_option (group, changes[i], 0);
  for (const GbOption *option = command->options; option && option->name; option++)
    add_option (group, *option, 0);
  if (command->output)
    add_option (group, (GbOption){ "output", "FILE", command->output }, 'o');
  add_option (group, (GbOption){ "json", NULL, N_ ("Answer with one JSON object, in SI units") },
              0);
  add_option (group, (GbOption){ "help", NULL, N_ ("Show this help") }, 'h');
  return context;
}

gboolean
gb_arguments_parse (const GbCommand *command, char **arguments, GbRun *run, GError **error)
{
  g_autoptr (GOptionContext) context = make_context (command, run->options);
  g_autoptr (GError) refusal = NULL;
  int count = (int) g_strv_length (arguments);
  if (!g_option_context_parse (context, &count, &arguments, &refusal))
    return gb_fail (error, GB_ERROR_USAGE, "%s", refusal->message);
  if (gb_run_option (run, "help"))
    return TRUE;

  int first = count > 1 && g_str_equal (arguments[1], "--") ? 2 : 1;
  int most = first + !command->no_input + (command->other != NULL);
  GPtrArray *rest = command->rest ? g_hash_table_lookup (run->options, command->rest) : NULL;
  for (int i = most; rest && i < count; i++)
    g_ptr_array_add (rest, g_strdup (arguments[i]));
  if (count > most && !rest)
    return gb_fail (error, GB_ERROR_USAGE, _ ("“%s” is one operand too many"), arguments[most]);
  if (count == first && !command->no_input)
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("Name an INPUT: a design, example:NAME, or a file to import"));

  run->input = count > first ? arguments[first] : NULL;
  run->other = command->other && count > first + 1 ? arguments[first + 1] : NULL;
  run->output = gb_run_option (run, "output");
  return TRUE;
}

char *
gb_arguments_help (const GbCommand *command)
{
  g_autofree char *name = g_strconcat ("garboard-cli ", command->name, NULL);
  g_autoptr (GOptionContext) context = make_context (command, NULL);
  g_set_prgname (name);
  return g_option_context_get_help (context, TRUE, NULL);
}
