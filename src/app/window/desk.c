#include "app/window/desk.h"

#include "app/preferences.h"
#include "app/widgets/accessible.h"
#include "app/widgets/job-bar.h"
#include "app/window/disk-bar.h"
#include "app/window/refusal.h"
#include "base/i18n.h"

struct _GbDesk
{
  AdwBin parent_instance;
  GtkPaned *split;
  GtkWidget *sidebar;
  GtkBox *tabs, *banners;
  GtkStack *panels, *pages;
  GbJobBar *job_bar;

  GbDocument *document;
  const GbWorkspace *workspace;
  const GbPageInfo *left_on[GB_N_WORKSPACES];
};

G_DEFINE_FINAL_TYPE (GbDesk, gb_desk, ADW_TYPE_BIN)

static guint turned_signal;

/* A stack would leave its other children for screen readers to find. */
static void
show_only (GtkStack *stack, const char *name)
{
  GtkWidget *old = gtk_stack_get_visible_child (stack);
  GtkWidget *child = gtk_stack_get_child_by_name (stack, name);
  gtk_widget_show (child);
  gtk_stack_set_visible_child (stack, child);
  if (old && old != child)
    gtk_widget_hide (old);
}

static void
list_pages (GbDesk *self)
{
  for (GtkWidget *tab; (tab = gtk_widget_get_first_child (GTK_WIDGET (self->tabs)));)
    gtk_box_remove (self->tabs, tab);

  for (const GbPageInfo *const *page = self->workspace->pages; *page; page++)
    {
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", _ ((*page)->title), "ellipsize",
                                       PANGO_ELLIPSIZE_END, NULL);
      GtkWidget *tab = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", label, "has-frame", FALSE,
                                     "focus-on-click", FALSE, "hexpand", TRUE, NULL);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (tab), "s", (*page)->name);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (tab), "win.page");
      gb_accessible_name (tab, _ ((*page)->title));
      gtk_box_append (self->tabs, tab);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->tabs), self->workspace->pages[1] != NULL);
}

void
gb_desk_show_page (GbDesk *self, const GbPageInfo *info)
{
  if (!gtk_stack_get_child_by_name (self->pages, info->name))
    {
      GbPage *page = gb_page_new (info, self->document);
      gtk_stack_add_titled (self->pages, GTK_WIDGET (page), info->name, _ (info->title));
      gtk_stack_add_titled (self->panels, gb_page_get_panel (page), info->name, _ (info->title));
    }
  show_only (self->pages, info->name);
  show_only (self->panels, info->name);

  const GbWorkspace *old = self->workspace;
  gb_workspaces_find_page (info->name, &self->workspace);
  self->left_on[self->workspace - gb_workspaces] = info;
  if (self->workspace != old)
    list_pages (self);
  g_signal_emit (self, turned_signal, 0);
}

void
gb_desk_show_workspace (GbDesk *self, const GbWorkspace *workspace)
{
  const GbPageInfo *page = self->left_on[workspace - gb_workspaces];
  gb_desk_show_page (
      self,
      page ? page : gb_workspace_first_page (workspace, gb_document_get_model (self->document)));
}

const GbPageInfo *
gb_desk_get_page (GbDesk *self)
{
  return self->workspace ? self->left_on[self->workspace - gb_workspaces] : NULL;
}

const GbWorkspace *
gb_desk_get_workspace (GbDesk *self)
{
  return self->workspace;
}

void
gb_desk_show_panel (GbDesk *self, gboolean shown)
{
  gtk_widget_set_visible (self->sidebar, shown);
}

void
gb_desk_start_search (GbDesk *self)
{
  gb_param_panel_start_search (GB_PARAM_PANEL (gtk_stack_get_visible_child (self->panels)));
}

gboolean
gb_desk_holds_work (GbDesk *self)
{
  for (GtkWidget *page = gtk_widget_get_first_child (GTK_WIDGET (self->pages)); page;
       page = gtk_widget_get_next_sibling (page))
    if (GB_PAGE_GET_CLASS (page)->holds_work
        && GB_PAGE_GET_CLASS (page)->holds_work (GB_PAGE (page)))
      return TRUE;
  return FALSE;
}

GbDesk *
gb_desk_new (GbDocument *document)
{
  GbDesk *self = g_object_new (GB_TYPE_DESK, NULL);
  self->document = g_object_ref (document);
  gtk_box_append (self->banners, gb_disk_bar_new (document));
  gtk_box_append (self->banners, gb_refusal_new (document));
  gb_job_bar_set_job (self->job_bar, gb_document_get_job (document));
  return self;
}

static void
gb_desk_unmap (GtkWidget *widget)
{
  g_settings_set_int (gb_settings (), "panel-width",
                      gtk_paned_get_position (GB_DESK (widget)->split));
  GTK_WIDGET_CLASS (gb_desk_parent_class)->unmap (widget);
}

static void
gb_desk_finalize (GObject *object)
{
  g_object_unref (GB_DESK (object)->document);
  G_OBJECT_CLASS (gb_desk_parent_class)->finalize (object);
}

static void
gb_desk_class_init (GbDeskClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_desk_finalize;
  widget_class->unmap = gb_desk_unmap;
  turned_signal =
      g_signal_new ("turned", GB_TYPE_DESK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/desk.ui");
  gtk_widget_class_bind_template_child (widget_class, GbDesk, split);
  gtk_widget_class_bind_template_child (widget_class, GbDesk, sidebar);
  gtk_widget_class_bind_template_child (widget_class, GbDesk, tabs);
  gtk_widget_class_bind_template_child (widget_class, GbDesk, banners);
  gtk_widget_class_bind_template_child (widget_class, GbDesk, panels);
  gtk_widget_class_bind_template_child (widget_class, GbDesk, pages);
  gtk_widget_class_bind_template_child (widget_class, GbDesk, job_bar);
}

static void
gb_desk_init (GbDesk *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_paned_set_position (self->split, g_settings_get_int (gb_settings (), "panel-width"));
}
