#include "app/page.h"

#include "app/widgets/accessible.h"
#include "app/widgets/dividers.h"

#define AWAIT_MS 10

typedef struct
{
  GbDocument *document;
  GtkWidget *panel;
  gboolean stale;
  GList *awaited; /* the jobs that the next frame waits for */
} GbPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (GbPage, gb_page, ADW_TYPE_BIN)

void
gb_page_queue_refresh (GbPage *self)
{
  GbPagePrivate *priv = gb_page_get_instance_private (self);
  priv->stale =
      !gtk_widget_get_mapped (GTK_WIDGET (self)) || !gb_document_get_model (priv->document);
  if (!priv->stale && GB_PAGE_GET_CLASS (self)->refresh)
    GB_PAGE_GET_CLASS (self)->refresh (self);
}

static gboolean
await_jobs (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  GbPagePrivate *priv = gb_page_get_instance_private (GB_PAGE (widget));
  g_autoptr (GList) jobs = g_steal_pointer (&priv->awaited);
  for (GList *link = jobs; link; link = link->next)
    gb_job_await (link->data, AWAIT_MS);
  return G_SOURCE_REMOVE;
}

void
gb_page_start_job (GbPage *self, GbJob *job, gpointer input)
{
  GbPagePrivate *priv = gb_page_get_instance_private (self);
  gb_job_start (job, input);
  if (!priv->awaited)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), await_jobs, NULL, NULL);
  if (!g_list_find (priv->awaited, job))
    priv->awaited = g_list_append (priv->awaited, job);
}

static void
name_split_buttons (GtkWidget *widget)
{
  if (ADW_IS_SPLIT_BUTTON (widget))
    gb_accessible_split (ADW_SPLIT_BUTTON (widget),
                         adw_split_button_get_label (ADW_SPLIT_BUTTON (widget)));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    name_split_buttons (child);
}

GbPage *
gb_page_new (const GbPageInfo *info, GbDocument *document)
{
  GbPage *self = g_object_new (info->get_type (), NULL);
  GbPagePrivate *priv = gb_page_get_instance_private (self);
  priv->document = g_object_ref (document);
  priv->panel = g_object_ref_sink (gb_param_panel_new (document, info->name));
  priv->stale = TRUE;
  gb_param_panel_enable_search (GB_PARAM_PANEL (priv->panel));
  if (info->outline)
    gb_param_panel_enable_outline (GB_PARAM_PANEL (priv->panel));

  if (GB_PAGE_GET_CLASS (self)->set_up)
    GB_PAGE_GET_CLASS (self)->set_up (self);
  name_split_buttons (GTK_WIDGET (self));
  gb_dividers_remember (GTK_WIDGET (self));
  g_signal_connect_object (document, "built", G_CALLBACK (gb_page_queue_refresh), self,
                           G_CONNECT_SWAPPED);
  return self;
}

GbDocument *
gb_page_get_document (GbPage *self)
{
  GbPagePrivate *priv = gb_page_get_instance_private (self);
  return priv->document;
}

GtkWidget *
gb_page_get_panel (GbPage *self)
{
  GbPagePrivate *priv = gb_page_get_instance_private (self);
  return priv->panel;
}

void
gb_page_add_to_panel (GbPage *self, GtkWidget *widget, GbPanelPlace place)
{
  gb_param_panel_add (GB_PARAM_PANEL (gb_page_get_panel (self)), widget, place);
}

static void
gb_page_map (GtkWidget *widget)
{
  GbPagePrivate *priv = gb_page_get_instance_private (GB_PAGE (widget));
  GTK_WIDGET_CLASS (gb_page_parent_class)->map (widget);
  if (priv->stale)
    gb_page_queue_refresh (GB_PAGE (widget));
}

static void
gb_page_dispose (GObject *object)
{
  GbPagePrivate *priv = gb_page_get_instance_private (GB_PAGE (object));
  g_clear_object (&priv->panel);
  g_clear_pointer (&priv->awaited, g_list_free);
  G_OBJECT_CLASS (gb_page_parent_class)->dispose (object);
}

static void
gb_page_finalize (GObject *object)
{
  GbPagePrivate *priv = gb_page_get_instance_private (GB_PAGE (object));
  g_clear_object (&priv->document);
  G_OBJECT_CLASS (gb_page_parent_class)->finalize (object);
}

static void
gb_page_class_init (GbPageClass *class)
{
  G_OBJECT_CLASS (class)->dispose = gb_page_dispose;
  G_OBJECT_CLASS (class)->finalize = gb_page_finalize;
  GTK_WIDGET_CLASS (class)->map = gb_page_map;
}

static void
gb_page_init (GbPage *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "page");
}
