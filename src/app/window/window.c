#include "app/window/window.h"

#include "app/export/export-dialog.h"
#include "app/export/print.h"
#include "app/preferences.h"
#include "app/widgets/accessible.h"
#include "app/widgets/dividers.h"
#include "app/widgets/host.h"
#include "app/widgets/style.h"
#include "app/window/desk.h"
#include "app/window/history-list.h"
#include "app/window/recent.h"
#include "app/window/saving.h"
#include "base/i18n.h"

#define TOAST_SECONDS 3

struct _GbWindow
{
  AdwApplicationWindow parent_instance;
  AdwToastOverlay *toasts;
  AdwToast *toast; /* the last one, while it lasts */
  GMenu *recent;
  GtkMenuButton *history_button;
  GtkWidget *open_button, *save_button, *undo_button, *redo_button;
  GtkBox *tabs;
  GtkLabel *name, *status;

  GbDocument *document;
  GbAutosave *autosave;
  GbDesk *desk;
};

G_DEFINE_FINAL_TYPE (GbWindow, gb_window, ADW_TYPE_APPLICATION_WINDOW)

enum
{
  PROP_DOCUMENT = 1
};

static GSimpleAction *
action_named (GbWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

static void
enable (GbWindow *self, const char *action, gboolean enabled)
{
  g_simple_action_set_enabled (action_named (self, action), enabled);
}

static void
set_step_tip (GtkWidget *button, const char *plain, const char *format, const char *label)
{
  g_autofree char *tip = label ? g_strdup_printf (format, label) : g_strdup (plain);
  gtk_widget_set_tooltip_text (button, tip);
}

static void
on_changed (GbWindow *self)
{
  if (gb_document_in_gesture (self->document))
    return;

  const GbDesign *design = gb_document_get_design (self->document);
  const GbHistory *history = gb_document_get_history (self->document);
  guint position = gb_history_position (history);
  gboolean modified = gb_history_is_modified (history);
  g_autofree char *name = gb_document_dup_name (self->document);
  g_autofree char *title = g_strconcat (modified ? "• " : "", name, NULL);
  const char *path = gb_document_get_path (self->document);
  g_autofree char *file =
      path ? g_filename_display_basename (path) : g_strdup (_ (design->family->label));
  g_autofree char *status = g_strconcat (file, modified ? " · " : NULL, _ ("Edited"), NULL);

  gtk_window_set_title (GTK_WINDOW (self), title);
  gtk_label_set_label (self->name, *design->title ? design->title : name);
  gtk_label_set_label (self->status, status);
  gb_style_set (self->save_button, "unsaved", modified);
  enable (self, "undo", position > 0);
  enable (self, "redo", position < gb_history_length (history));
  enable (self, "unpin", design->pinned != NULL);
  set_step_tip (self->undo_button, _ ("Undo"), _ ("Undo: %s"),
                gb_history_label (history, position - 1));
  set_step_tip (self->redo_button, _ ("Redo"), _ ("Redo: %s"),
                gb_history_label (history, position));
}

static void
on_built (GbWindow *self)
{
  enable (self, "pin", !gb_document_get_error (self->document));
}

static void
apply_units (GbWindow *self)
{
  g_autofree char *units = g_settings_get_string (gb_settings (), "units");
  gb_document_set_unit_system (self->document, g_str_equal (units, "imperial") ? GB_UNITS_IMPERIAL
                                                                               : GB_UNITS_METRIC);
}

static void
on_turned (GbWindow *self)
{
  g_simple_action_set_state (action_named (self, "page"),
                             g_variant_new_string (gb_desk_get_page (self->desk)->name));
  g_simple_action_set_state (action_named (self, "workspace"),
                             g_variant_new_string (gb_desk_get_workspace (self->desk)->name));
}

static void
drop_document (GbWindow *self)
{
  if (!self->document)
    return;
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  g_signal_handlers_disconnect_by_data (self->document, self);
  adw_toast_overlay_set_child (self->toasts, NULL);
  self->desk = NULL;
  g_clear_pointer (&self->autosave, gb_autosave_discard);
  g_clear_object (&self->document);
}

void
gb_window_set_document (GbWindow *self, GbDocument *document)
{
  drop_document (self);
  self->document = g_object_ref (document);
  self->autosave = gb_autosave_new (document, GTK_WIDGET (self));
  self->desk = gb_desk_new (document);
  adw_toast_overlay_set_child (self->toasts, GTK_WIDGET (self->desk));
  g_simple_action_set_state (action_named (self, "show-panel"), g_variant_new_boolean (TRUE));
  g_signal_connect_swapped (self->desk, "turned", G_CALLBACK (on_turned), self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (document, "built", G_CALLBACK (on_built), self);
  apply_units (self);
  on_changed (self);
  on_built (self);
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    gb_desk_show_workspace (self->desk, gb_workspaces);
}

GbWindow *
gb_window_new (GtkApplication *application, GbDocument *document)
{
  GbWindow *self = g_object_new (GB_TYPE_WINDOW, "application", application, NULL);

  /* A modal dialog then holds up only its own design. */
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();
  gtk_window_group_add_window (group, GTK_WINDOW (self));
  gb_window_set_document (self, document);
  return self;
}

GbDocument *
gb_window_get_document (GbWindow *self)
{
  return self->document;
}

GbAutosave *
gb_window_get_autosave (GbWindow *self)
{
  return self->autosave;
}

gboolean
gb_window_holds_work (GbWindow *self)
{
  const GbHistory *history = gb_document_get_history (self->document);
  return gb_history_length (history) > 0 || gb_history_is_modified (history)
         || gb_desk_holds_work (self->desk);
}

static void
on_toast (GSimpleAction *action, GVariant *text, gpointer data)
{
  GbWindow *self = data;
  g_autofree char *markup = g_markup_escape_text (g_variant_get_string (text, NULL), -1);
  if (self->toast)
    adw_toast_dismiss (self->toast);
  g_set_weak_pointer (&self->toast, adw_toast_new (markup));
  adw_toast_set_timeout (self->toast, TOAST_SECONDS);
  adw_toast_overlay_add_toast (self->toasts, self->toast);
}

/* Has the field that is being typed in take effect. */
static void
finish_typing (GbWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  if (GTK_IS_TEXT (focus))
    {
      g_autoptr (GtkWidget) field = g_object_ref (focus);
      gtk_window_set_focus (GTK_WINDOW (self), NULL);
      if (gtk_widget_get_root (field))
        gtk_text_grab_focus_without_selecting (GTK_TEXT (field));
    }
}

static void
on_workspace (GSimpleAction *action, GVariant *name, gpointer data)
{
  const GbWorkspace *workspace = gb_workspace_find (g_variant_get_string (name, NULL));
  if (workspace)
    gb_desk_show_workspace (GB_WINDOW (data)->desk, workspace);
}

/* A workspace's name will do for a page's. */
static void
on_page (GSimpleAction *action, GVariant *name, gpointer data)
{
  const GbPageInfo *page = gb_workspaces_find_page (g_variant_get_string (name, NULL), NULL);
  if (page)
    gb_desk_show_page (GB_WINDOW (data)->desk, page);
  else
    on_workspace (action, name, data);
}

static void
on_turn_page (GSimpleAction *action, GVariant *by, gpointer data)
{
  GbDesk *desk = GB_WINDOW (data)->desk;
  gb_desk_show_page (desk, gb_workspaces_turn (gb_desk_get_page (desk), g_variant_get_int32 (by)));
}

static void
on_show_panel (GSimpleAction *action, GVariant *shown, gpointer data)
{
  g_simple_action_set_state (action, shown);
  gb_desk_show_panel (GB_WINDOW (data)->desk, g_variant_get_boolean (shown));
}

static void
on_reset_panes (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gb_dividers_forget ();
}

static void
on_save (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  finish_typing (data);
  gb_saving_save (data, g_str_equal (g_action_get_name (G_ACTION (action)), "save-as"));
}

static void
on_renamed (GtkWidget *window, const char *title)
{
  GbDocument *document = GB_WINDOW (window)->document;
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document));
  gb_design_set_title (design, title);
  gb_document_edit (document, _ ("Rename"), design);
}

static void
on_rename (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gb_ask_name (data, _ ("Rename the Design"), _ ("Its title heads its drawings and tables."),
               gb_document_get_design (GB_WINDOW (data)->document)->title, _ ("_Rename"),
               on_renamed);
}

/* Not in the middle of a gesture, whose next step would bring back what was undone. */
static void
on_step (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GbWindow *self = data;
  guint position = gb_history_position (gb_document_get_history (self->document));
  gboolean undo = g_str_equal (g_action_get_name (G_ACTION (action)), "undo");
  if (!gb_document_in_gesture (self->document))
    gb_document_go_to (self->document, undo ? position - 1 : position + 1);
}

static void
on_history (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gtk_menu_button_popup (GB_WINDOW (data)->history_button);
}

static void
fill_history (GtkMenuButton *button, gpointer data)
{
  gtk_menu_button_set_popover (button, gb_history_list_new (GB_WINDOW (data)->document));
}

static void
on_pin (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GbWindow *self = data;
  gboolean pin = g_str_equal (g_action_get_name (G_ACTION (action)), "pin");
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (self->document));
  gb_design_pin (design, pin ? design : NULL);
  gb_document_edit (self->document, pin ? _ ("Pin as Parent") : _ ("Unpin the Parent"), design);
}

static void
on_search (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GbWindow *self = data;
  g_action_group_change_action_state (data, "show-panel", g_variant_new_boolean (TRUE));
  gb_desk_start_search (self->desk);
}

static void
on_export (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  finish_typing (data);
  gb_export_dialog_show (data, GB_WINDOW (data)->document, NULL);
}

static void
on_print (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  finish_typing (data);
  gb_print (data, GB_WINDOW (data)->document);
}

static void
add_tabs (GbWindow *self)
{
  for (const GbWorkspace *workspace = gb_workspaces; workspace < gb_workspaces + GB_N_WORKSPACES;
       workspace++)
    {
      GtkWidget *tab =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (workspace->title), "has-frame", FALSE,
                        "focus-on-click", FALSE, "tooltip-text", _ (workspace->purpose), NULL);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (tab), "s", workspace->name);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (tab), "win.workspace");
      gb_accessible_name (tab, _ (workspace->title));
      gtk_box_append (self->tabs, tab);
    }
}

static void
restore_state (GbWindow *self)
{
  int width;
  int height;
  g_settings_get (gb_settings (), "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (gb_settings (), "window-maximised"))
    gtk_window_maximize (GTK_WINDOW (self));
}

static void
save_state (GbWindow *self)
{
  int width;
  int height;
  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (gb_settings (), "window-size", "(ii)", width, height);
  g_settings_set_boolean (gb_settings (), "window-maximised",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
}

/* No page is made before it is known which design, and which page, the window opens on. */
static void
gb_window_show (GtkWidget *widget)
{
  GbDesk *desk = GB_WINDOW (widget)->desk;
  if (!gb_desk_get_page (desk))
    gb_desk_show_workspace (desk, gb_workspaces);
  GTK_WIDGET_CLASS (gb_window_parent_class)->show (widget);
}

static gboolean
gb_window_close_request (GtkWindow *window)
{
  save_state (GB_WINDOW (window));
  finish_typing (GB_WINDOW (window));
  return !gb_saving_confirm_close (window);
}

static void
gb_window_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_object (value, GB_WINDOW (object)->document);
}

static void
gb_window_dispose (GObject *object)
{
  GbWindow *self = GB_WINDOW (object);
  drop_document (self);
  g_clear_weak_pointer (&self->toast);
  G_OBJECT_CLASS (gb_window_parent_class)->dispose (object);
}

static void
gb_window_class_init (GbWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_window_dispose;
  GTK_WINDOW_CLASS (class)->close_request = gb_window_close_request;
  widget_class->show = gb_window_show;
  G_OBJECT_CLASS (class)->get_property = gb_window_get_property;
  g_object_class_install_property (G_OBJECT_CLASS (class), PROP_DOCUMENT,
                                   g_param_spec_object ("document", NULL, NULL, GB_TYPE_DOCUMENT,
                                                        G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));

  /* Not one of the application's shortcuts, which would come before a text field's own. */
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "win.paste",
                                       NULL);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/window.ui");
  gtk_widget_class_bind_template_child (widget_class, GbWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, recent);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, history_button);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, save_button);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, tabs);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, name);
  gtk_widget_class_bind_template_child (widget_class, GbWindow, status);
}

static void
gb_window_init (GbWindow *self)
{
  static const GActionEntry actions[] = {
    { "workspace", NULL, "s", "''", on_workspace },
    { "show-panel", NULL, NULL, "true", on_show_panel },
    { "reset-panes", on_reset_panes },
    { "toast", on_toast, "s" },
    { "save", on_save },
    { "save-as", on_save },
    { "rename", on_rename },
    { "page", NULL, "s", "''", on_page },
    { "turn-page", on_turn_page, "i" },
    { "undo", on_step },
    { "redo", on_step },
    { "history", on_history },
    { "pin", on_pin },
    { "unpin", on_pin },
    { "search", on_search },
    { "export", on_export },
    { "print", on_print },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  gtk_menu_button_set_create_popup_func (self->history_button, fill_history, self, NULL);
  g_signal_connect_object (gb_settings (), "changed::units", G_CALLBACK (apply_units), self,
                           G_CONNECT_SWAPPED);
  gb_recent_bind_menu (self->recent);
  gb_accessible_split (ADW_SPLIT_BUTTON (self->open_button), _ ("Open"));
  add_tabs (self);
  restore_state (self);
}
