#include "app/window/gallery.h"

#include "app/job.h"
#include "app/widgets/accessible.h"
#include "app/widgets/thumbnail.h"
#include "base/i18n.h"
#include "formats/examples.h"

#define PICTURE_WIDTH 204
#define PICTURE_HEIGHT 92

typedef struct
{
  GtkOverlay *frame;
  GtkLabel *size;
} Card;

struct _GbGallery
{
  AdwWindow parent_instance;
  GtkBox *shelves;
  GArray *cards; /* Card, one for each example */
  guint chosen;
  GbUnitSystem system;
  GbAdopt adopt;
  GbJob *job;
  guint n_drawn; /* the pictures are drawn in order, one at a time */
};

G_DEFINE_FINAL_TYPE (GbGallery, gb_gallery, ADW_TYPE_WINDOW)

typedef struct
{
  const char *example;
  int density;
} Request;

typedef struct
{
  cairo_surface_t *image;
  GbHydrostatics hydro;
} Portrait;

static void
portrait_free (gpointer data)
{
  cairo_surface_destroy (((Portrait *) data)->image);
  g_free (data);
}

static gpointer
draw_picture (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  g_autoptr (GbDesign) design = gb_example_load (request->example, error);
  g_autoptr (GbModel) model = design ? gb_model_build (design, NULL, error) : NULL;
  if (!model)
    return NULL;

  Portrait portrait = { gb_thumbnail_draw (model, PICTURE_WIDTH * request->density,
                                           PICTURE_HEIGHT * request->density),
                        model->subject.hydro };
  return g_memdup2 (&portrait, sizeof portrait);
}

static void
draw_next (GbGallery *self)
{
  if (self->n_drawn == gb_example_count ())
    return;

  Request request = { gb_example_name (self->n_drawn),
                      gtk_widget_get_scale_factor (GTK_WIDGET (self)) };
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
}

/* To three figures, which is enough to choose by. */
static GbText
roughly (double value, GbQuantity quantity, GbUnits units)
{
  GbUnit unit = gb_unit_of (quantity, units);
  double shown = gb_unit_from_si (unit, value);
  GbText text;
  g_snprintf (text.text, sizeof text.text, "%.*f %s",
              shown < 10    ? 2
              : shown < 100 ? 1
                            : 0,
              shown, unit.symbol);
  return text;
}

static void
show_picture (gpointer owner, gpointer result, const GError *error)
{
  GbGallery *self = owner;
  const Card *card = &g_array_index (self->cards, Card, self->n_drawn++);
  g_autofree Portrait *portrait = result;
  if (portrait)
    {
      GbUnits units = gb_units_for_length (self->system, portrait->hydro.loa);
      g_autoptr (GdkTexture) texture = gb_thumbnail_to_texture (portrait->image);
      g_autofree char *size =
          g_strdup_printf ("%s × %s · %s", roughly (portrait->hydro.loa, GB_LENGTH, units).text,
                           roughly (portrait->hydro.beam, GB_LENGTH, units).text,
                           roughly (portrait->hydro.displacement, GB_MASS, units).text);
      gtk_overlay_add_overlay (card->frame,
                               gtk_picture_new_for_paintable (GDK_PAINTABLE (texture)));
      gtk_label_set_label (card->size, size);
    }
  draw_next (self);
}

static const GbWork picture_work = { draw_picture, show_picture, g_free, portrait_free };

static void
add_card (GbGallery *self, GtkFlowBox *shelf, guint index)
{
  g_autoptr (GbDesign) design = gb_example_load (gb_example_name (index), NULL);
  const char *title = design ? design->title : gb_example_name (index);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  Card card = {
    g_object_new (GTK_TYPE_OVERLAY, "width-request", PICTURE_WIDTH, "height-request",
                  PICTURE_HEIGHT, NULL),
    g_object_new (GTK_TYPE_LABEL, "css-classes", (const char *[]){ "unit", NULL }, NULL),
  };
  gtk_widget_add_css_class (box, "card");
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (card.frame));
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", title, "wrap", TRUE, "max-width-chars", 1,
                                "justify", GTK_JUSTIFY_CENTER, "vexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (card.size));
  gtk_flow_box_append (shelf, box);
  gb_accessible_name (gtk_widget_get_parent (box), title);
  g_object_set_data (G_OBJECT (gtk_widget_get_parent (box)), "index", GUINT_TO_POINTER (index));
  g_array_append_val (self->cards, card);
}

static void
on_named (GtkWidget *widget, const char *name)
{
  GbGallery *self = GB_GALLERY (widget);
  GtkWindow *window = gb_main_window_of (widget);
  GbAdopt adopt = self->adopt;
  g_autoptr (GbDesign) design = gb_example_load (gb_example_name (self->chosen), NULL);
  gtk_window_destroy (GTK_WINDOW (self));
  if (!design)
    return;
  gb_design_set_title (design, name);
  adopt (window, design);
}

static void
on_activated (GbGallery *self, GtkFlowBoxChild *child)
{
  self->chosen = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (child), "index"));
  gb_ask_name (
      GTK_WIDGET (self), _ ("Name Your Design"),
      _ ("The name heads its drawings and tables. Without one, it takes that of its file."), "",
      _ ("C_reate"), on_named);
}

/* An arrow key goes on to the next shelf. */
static gboolean
on_keynav_failed (GbGallery *self, GtkDirectionType direction)
{
  return gtk_widget_child_focus (GTK_WIDGET (self->shelves), direction == GTK_DIR_UP
                                                                 ? GTK_DIR_TAB_BACKWARD
                                                                 : GTK_DIR_TAB_FORWARD);
}

static GtkFlowBox *
add_shelf (GbGallery *self, GbShelf shelf)
{
  GtkFlowBox *cards =
      g_object_new (GTK_TYPE_FLOW_BOX, "homogeneous", TRUE, "selection-mode", GTK_SELECTION_NONE,
                    "column-spacing", 10, "row-spacing", 10, "halign", GTK_ALIGN_START, NULL);
  gb_accessible_name (cards, gb_shelf_title (shelf));
  g_signal_connect_swapped (cards, "child-activated", G_CALLBACK (on_activated), self);
  g_signal_connect_swapped (cards, "keynav-failed", G_CALLBACK (on_keynav_failed), self);
  gtk_box_append (self->shelves, g_object_new (GTK_TYPE_LABEL, "label", gb_shelf_title (shelf),
                                               "xalign", 0.0, NULL));
  gtk_box_append (self->shelves, GTK_WIDGET (cards));
  return cards;
}

void
gb_gallery_show (GtkWindow *window, GbAdopt adopt)
{
  GbGallery *self = g_object_new (GB_TYPE_GALLERY, "transient-for", window, NULL);
  GtkFlowBox *shelf = NULL;
  self->adopt = adopt;
  self->system = gb_document_get_units (gb_document_of (GTK_WIDGET (window))).system;
  for (guint i = 0; i < gb_example_count (); i++)
    {
      if (i == 0 || gb_example_shelf (i) != gb_example_shelf (i - 1))
        shelf = add_shelf (self, gb_example_shelf (i));
      add_card (self, shelf, i);
    }
  gtk_widget_child_focus (GTK_WIDGET (self->shelves), GTK_DIR_TAB_FORWARD);
  gtk_window_present (GTK_WINDOW (self));
  draw_next (self);
}

static void
gb_gallery_finalize (GObject *object)
{
  g_array_unref (GB_GALLERY (object)->cards);
  G_OBJECT_CLASS (gb_gallery_parent_class)->finalize (object);
}

static void
gb_gallery_class_init (GbGalleryClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_gallery_finalize;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_DIALOG);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/gallery.ui");
  gtk_widget_class_bind_template_child (widget_class, GbGallery, shelves);
}

static void
gb_gallery_init (GbGallery *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->cards = g_array_new (FALSE, FALSE, sizeof (Card));
  self->job = gb_job_new (self, &picture_work);
}
