/* The Panels, Moulds and Nest pages. Each shows a drawing of its parts over their tables. */

#include "app/export/export-dialog.h"
#include "app/page.h"
#include "app/planking/parts-views.h"
#include "app/scene/scene-view.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/pane.h"
#include "app/widgets/table-view.h"
#include "base/i18n.h"
#include "design/items.h"
#include "formats/export/parts.h"

#define GB_TYPE_PARTS_PAGE (gb_parts_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (GbPartsPage, gb_parts_page, GB, PARTS_PAGE, GbPage)

struct _GbPartsPageClass
{
  GbPageClass parent_class;
  GbWork work;
  const char *drawing_title;
  const char *exports[2][2]; /* the label and the name of each; the second may be NULL */
};

typedef struct
{
  GtkLabel *summary;
  GtkBox *buttons;
  GtkWidget *develop;
  GbPane *drawing_pane, *list_pane, *detail_pane, *scene_pane;
  GbDrawingView *drawing;
  GbTableView *list, *detail;
  GbSceneView *scene;
  GbMessages *messages;
  GbJobBar *job_bar;

  GbJob *job;
  GbPartsViews *views;
  guint row; /* of the list, whose details are shown */
} GbPartsPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (GbPartsPage, gb_parts_page, GB_TYPE_PAGE)

static void
choose_row (GbPartsPage *self, guint row)
{
  GbPartsPagePrivate *priv = gb_parts_page_get_instance_private (self);
  const GPtrArray *details = priv->views->details;
  const GbTable *table =
      details && details->len > 0 ? details->pdata[MIN (row, details->len - 1)] : NULL;
  priv->row = row;
  gtk_widget_set_visible (GTK_WIDGET (priv->detail_pane), table != NULL);
  gb_table_view_set_table (priv->detail, table ? gb_table_copy (table) : NULL, priv->views->units);
  if (table)
    gb_pane_set_title (priv->detail_pane, table->title);
}

/* A failure empties the page, so that nothing of an earlier hull is taken for this one's. */
static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbPartsPagePrivate *priv = gb_parts_page_get_instance_private (owner);
  gb_parts_views_free (priv->views);
  GbPartsViews *views = priv->views = result ? result : g_new0 (GbPartsViews, 1);

  gb_drawing_view_set_drawing (priv->drawing, views->drawing);
  gtk_widget_set_visible (GTK_WIDGET (priv->scene_pane), views->scene != NULL);
  gb_scene_view_set_scene (priv->scene, views->scene);
  if (views->list)
    gb_pane_set_title (priv->list_pane, views->list->title);
  gb_table_view_set_table (priv->list, g_steal_pointer (&views->list), views->units);
  choose_row (owner, priv->row);

  gtk_label_set_text (priv->summary, views->summary ? views->summary : "");
  gtk_widget_set_visible (priv->develop, views->undeveloped);
  gb_messages_set (priv->messages, error, views->warnings);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), error);
}

static void
develop (GbPage *page)
{
  GbDocument *document = gb_page_get_document (page);
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_design (document));
  g_autoptr (GError) error = NULL;
  const GbItem *item = gb_design_add_suited (design, gb_kind_find ("develop", NULL), NULL,
                                             &gb_document_get_model (document)->subject, &error);
  if (!item)
    {
      gb_alert (GTK_WIDGET (page), _ ("Could Not Develop the Strakes"), error);
      return;
    }
  gb_document_edit (document, _ ("Develop the Strakes"), design);
  gb_document_select (document, item->id);
}

static void
show_export (GtkWidget *widget, const char *action, GVariant *name)
{
  gb_export_dialog_show (gb_main_window_of (widget), gb_page_get_document (GB_PAGE (widget)),
                         g_variant_get_string (name, NULL));
}

static void
gb_parts_page_refresh (GbPage *page)
{
  GbPartsPagePrivate *priv = gb_parts_page_get_instance_private (GB_PARTS_PAGE (page));
  GbDocument *document = gb_page_get_document (page);
  gb_page_start_job (page, priv->job,
                     gb_export_task_new (document, gb_document_get_model (document), NULL, NULL));
}

static void
gb_parts_page_set_up (GbPage *page)
{
  GbPartsPagePrivate *priv = gb_parts_page_get_instance_private (GB_PARTS_PAGE (page));
  const GbPartsPageClass *class = GB_PARTS_PAGE_GET_CLASS (page);
  priv->job = gb_job_new (page, &class->work);
  gb_job_bar_set_job (priv->job_bar, priv->job);
  gb_pane_set_title (priv->drawing_pane, _ (class->drawing_title));
  gtk_accessible_update_property (GTK_ACCESSIBLE (priv->drawing), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Drawing of the parts"), -1);
  for (guint i = 0; i < G_N_ELEMENTS (class->exports) && class->exports[i][0]; i++)
    {
      GtkWidget *button = gtk_button_new_with_label (_ (class->exports[i][0]));
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "parts.export");
      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", class->exports[i][1]);
      gtk_box_append (priv->buttons, button);
    }
}

static void
gb_parts_page_finalize (GObject *object)
{
  GbPartsPagePrivate *priv = gb_parts_page_get_instance_private (GB_PARTS_PAGE (object));
  gb_parts_views_free (priv->views);
  G_OBJECT_CLASS (gb_parts_page_parent_class)->finalize (object);
}

static void
gb_parts_page_class_init (GbPartsPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_parts_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_parts_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_parts_page_refresh;
  class->work = (GbWork){ NULL, show_views, (GDestroyNotify) gb_export_task_free,
                          (GDestroyNotify) gb_parts_views_free };

  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/parts-page.ui");
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, summary);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, buttons);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, develop);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, drawing_pane);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, list_pane);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, detail_pane);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, scene_pane);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, drawing);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, list);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, detail);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, scene);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, messages);
  gtk_widget_class_bind_template_child_private (widget, GbPartsPage, job_bar);
  gtk_widget_class_bind_template_callback (widget, choose_row);
  gtk_widget_class_bind_template_callback (widget, develop);
  gtk_widget_class_install_action (widget, "parts.export", "s", show_export);
}

static void
gb_parts_page_init (GbPartsPage *self)
{
  GbPartsPagePrivate *priv = gb_parts_page_get_instance_private (self);
  priv->views = g_new0 (GbPartsViews, 1);
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GType
page_type (const char *name, GClassInitFunc class_init)
{
  GType type = g_type_from_name (name);
  return type ? type
              : g_type_register_static_simple (GB_TYPE_PARTS_PAGE, name, sizeof (GbPartsPageClass),
                                               class_init, sizeof (GbPartsPage), NULL, 0);
}

static void
panels_class_init (gpointer pointer, gpointer data)
{
  GbPartsPageClass *class = pointer;
  class->work.run = gb_parts_views_of_panels;
  class->drawing_title = N_ ("Unrolled");
  class->exports[0][0] = N_ ("Export Panels…");
  class->exports[0][1] = "panels";
  class->exports[1][0] = N_ ("Export Offsets…");
  class->exports[1][1] = "panel-offsets";
}

static void
moulds_class_init (gpointer pointer, gpointer data)
{
  GbPartsPageClass *class = pointer;
  class->work.run = gb_parts_views_of_moulds;
  class->drawing_title = N_ ("Moulds, Stem and Transom");
  class->exports[0][0] = N_ ("Export Moulds…");
  class->exports[0][1] = "moulds";
}

static void
nest_class_init (gpointer pointer, gpointer data)
{
  GbPartsPageClass *class = pointer;
  class->work.run = gb_parts_views_of_nest;
  class->drawing_title = N_ ("Sheets");
  class->exports[0][0] = N_ ("Export Sheets…");
  class->exports[0][1] = "nest";
}

static GType
panels_type (void)
{
  return page_type ("GbPanelsPage", panels_class_init);
}

static GType
moulds_type (void)
{
  return page_type ("GbMouldsPage", moulds_class_init);
}

static GType
nest_type (void)
{
  return page_type ("GbNestPage", nest_class_init);
}

const GbPageInfo gb_page_panels = { "panels", N_ ("Panels"), panels_type, .outline = TRUE };
const GbPageInfo gb_page_moulds = { "moulds", N_ ("Moulds"), moulds_type };
const GbPageInfo gb_page_nest = { "nest", N_ ("Nest"), nest_type };
