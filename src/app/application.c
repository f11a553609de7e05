#include "app/application.h"

#include "app/display.h"
#include "app/preferences.h"
#include "app/scene/scene-view.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/host.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/pane.h"
#include "app/widgets/table-view.h"
#include "app/window/opening.h"
#include "app/window/recovery.h"
#include "app/window/workspaces.h"
#include "base/i18n.h"
#include "formats/examples.h"

struct _GbApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (GbApplication, gb_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *action;
  const char *keys[3];
} shortcuts[] = {
  { "win.new", { "<Control>n" } },
  { "win.open", { "<Control>o" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.rename", { "F2" } },
  { "win.export", { "<Control>e" } },
  { "win.print", { "<Control>p" } },
  { "win.undo", { "<Control>z" } },
  { "win.redo", { "<Control><Shift>z", "<Control>y" } },
  { "win.history", { "<Control>h" } },
  { "win.pin", { "<Control>k" } },
  { "win.unpin", { "<Control><Shift>k" } },
  { "win.search", { "<Control>f" } },
  { "win.show-panel", { "F9" } },
  { "win.turn-page(1)", { "<Control>Page_Down" } },
  { "win.turn-page(-1)", { "<Control>Page_Up" } },
  { "window.close", { "<Control>w" } },
  { "app.quit", { "<Control>q" } },
};

static void
apply_style (GbApplication *self)
{
  g_autofree char *style = g_settings_get_string (gb_settings (), "style");
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_str_equal (style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                      : g_str_equal (style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  adw_show_about_window (
      gtk_application_get_active_window (data), "application-name", "Garboard", "application-icon",
      GB_APP_ID, "version", GB_VERSION, "developer-name", _ ("A hull modeller"), "comments",
      _ ("Shape a hull with sliders, and see its lines and hydrostatics follow. The methods are "
         "those of Romanelli (2021), Calkins (2001), Hollister (1996), Boyd (2005) and Matulja "
         "(2013); the manual gives the limits of each."),
      NULL);
}

/* Each window asks about its own changes. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GList *windows = g_list_copy_deep (gtk_application_get_windows (data),
                                     (GCopyFunc) (GCallback) g_object_ref, NULL);
  for (GList *link = windows; link; link = link->next)
    gtk_window_close (link->data);
  g_list_free_full (windows, g_object_unref);
}

static void
add_actions (GbApplication *self)
{
  static const GActionEntry actions[] = { { "about", show_about }, { "quit", quit } };
  static const char *const settings[] = { "units",           "style",     "handles",
                                          "sectional-areas", "diagonals", "whole-vessel" };

  GtkApplication *application = GTK_APPLICATION (self);
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (gb_settings (), settings[i]);
      g_action_map_add_action (G_ACTION_MAP (self), action);
    }
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_application_set_accels_for_action (application, shortcuts[i].action, shortcuts[i].keys);
  for (guint i = 0; i < GB_N_WORKSPACES; i++)
    {
      g_autofree char *action = g_strconcat ("win.workspace::", gb_workspaces[i].name, NULL);
      g_autofree char *key = g_strdup_printf ("<Alt>%u", i + 1);
      gtk_application_set_accels_for_action (application, action, (const char *[]){ key, NULL });
    }
}

static void
gb_application_startup (GApplication *application)
{
  GbApplication *self = GB_APPLICATION (application);
  G_APPLICATION_CLASS (gb_application_parent_class)->startup (application);

  /* The widgets that any template may name. */
  g_type_ensure (GB_TYPE_DRAWING_VIEW);
  g_type_ensure (GB_TYPE_FIGURES_VIEW);
  g_type_ensure (GB_TYPE_JOB_BAR);
  g_type_ensure (GB_TYPE_MESSAGES);
  g_type_ensure (GB_TYPE_PANE);
  g_type_ensure (GB_TYPE_SCENE_VIEW);
  g_type_ensure (GB_TYPE_TABLE_VIEW);

  g_signal_connect_swapped (gb_settings (), "changed::style", G_CALLBACK (apply_style), self);
  apply_style (self);
  add_actions (self);
  gb_display_prepare (gdk_display_get_default ());
  gtk_window_set_default_icon_name (GB_APP_ID);
}

static void
gb_application_window_added (GtkApplication *application, GtkWindow *window)
{
  GTK_APPLICATION_CLASS (gb_application_parent_class)->window_added (application, window);
  if (GB_IS_WINDOW (window))
    gb_opening_install (GB_WINDOW (window));
}

static GbWindow *
new_window (GApplication *application)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_example_load (gb_example_name (0), &error);
  if (!design)
    g_error ("The first example is refused: %s", error->message);

  g_autoptr (GbDocument) document = gb_document_new (design);
  return gb_window_new (GTK_APPLICATION (application), document);
}

/* With no inputs it opens a new window, as starting the program again should. */
static void
open_inputs (GApplication *application, const GPtrArray *inputs, const char *page)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (application));
  GbWindow *window =
      active && inputs->len > 0 ? GB_WINDOW (gb_main_window_of (GTK_WIDGET (active))) : NULL;
  if (!window)
    window = new_window (application);
  for (guint i = 0; i < inputs->len; i++)
    window = gb_opening_open (window, inputs->pdata[i]);
  if (page)
    gtk_widget_activate_action (GTK_WIDGET (window), "win.page", "s", page);

  gtk_window_present (GTK_WINDOW (window));
  if (!active)
    gb_recovery_offer (window);
}

static void
gb_application_activate (GApplication *application)
{
  g_autoptr (GPtrArray) inputs = g_ptr_array_new ();
  open_inputs (application, inputs, NULL);
}

static void
gb_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  g_autoptr (GPtrArray) inputs = g_ptr_array_new_with_free_func (g_free);
  for (int i = 0; i < n_files; i++)
    g_ptr_array_add (inputs, g_file_peek_path (files[i]) ? g_file_get_path (files[i])
                                                         : g_file_get_uri (files[i]));
  open_inputs (application, inputs, NULL);
}

static int
gb_application_command_line (GApplication *application, GApplicationCommandLine *line)
{
  GVariantDict *options = g_application_command_line_get_options_dict (line);
  g_autoptr (GPtrArray) inputs = g_ptr_array_new_with_free_func (g_free);
  g_autofree const char **arguments = NULL;
  const char *page = NULL;
  g_variant_dict_lookup (options, G_OPTION_REMAINING, "^a&ay", &arguments);
  g_variant_dict_lookup (options, "page", "&s", &page);

  for (const char **argument = arguments; argument && *argument; argument++)
    {
      g_autoptr (GFile) file = g_application_command_line_create_file_for_arg (line, *argument);
      gboolean is_path =
          !g_str_has_prefix (*argument, GB_EXAMPLE_PREFIX) && g_file_peek_path (file);
      g_ptr_array_add (inputs, is_path ? g_file_get_path (file) : g_strdup (*argument));
    }
  open_inputs (application, inputs, page);
  return 0;
}

static int
gb_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  const char *page = NULL;
  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("Garboard %s\n", GB_VERSION);
      return 0;
    }
  if (g_variant_dict_lookup (options, "page", "&s", &page) && !gb_workspace_find (page)
      && !gb_workspaces_find_page (page, NULL))
    {
      g_printerr (_ ("There is no page “%s”\n"), page);
      return 2;
    }
  return -1;
}

GbApplication *
gb_application_new (void)
{
  g_set_application_name ("Garboard");
  return g_object_new (GB_TYPE_APPLICATION, "application-id", GB_APP_ID, "flags",
                       G_APPLICATION_HANDLES_COMMAND_LINE | G_APPLICATION_HANDLES_OPEN, NULL);
}

static void
gb_application_class_init (GbApplicationClass *class)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (class);
  GTK_APPLICATION_CLASS (class)->window_added = gb_application_window_added;
  application_class->startup = gb_application_startup;
  application_class->activate = gb_application_activate;
  application_class->open = gb_application_open;
  application_class->command_line = gb_application_command_line;
  application_class->handle_local_options = gb_application_handle_local_options;
}

static void
gb_application_init (GbApplication *self)
{
  GApplication *application = G_APPLICATION (self);
  g_application_add_main_option (application, "page", 0, 0, G_OPTION_ARG_STRING,
                                 _ ("Start on this workspace or page, such as float or offsets"),
                                 _ ("NAME"));
  g_application_add_main_option (application, "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Show the version"), NULL);
  g_application_add_main_option (application, G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY,
                                 "", _ ("[INPUT…]"));
  g_application_set_option_context_summary (
      application, _ ("INPUT is a .garboard design, example:NAME, or a file to import."));
}
