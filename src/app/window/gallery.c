#include "app/window/gallery.h"

#include "app/job.h"
#include "app/widgets/accessible.h"
#include "app/widgets/picture.h"
#include "app/window/thumbnail.h"
#include "formats/examples.h"

#define PICTURE_WIDTH 172
#define PICTURE_HEIGHT 126

struct _GbGallery
{
  AdwWindow parent_instance;
  GtkFlowBox *cards;
  GbAdopt adopt;
  GbJob *job;
  guint n_drawn; /* the pictures are drawn in order, one at a time */
};

G_DEFINE_FINAL_TYPE (GbGallery, gb_gallery, ADW_TYPE_WINDOW)

typedef struct
{
  const char *example;
  GbPalette palette;
  int density;
} Request;

static gpointer
draw_picture (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  g_autoptr (GbDesign) design = gb_example_load (request->example, error);
  g_autoptr (GbModel) model = design ? gb_model_build (design, NULL, error) : NULL;
  if (!model)
    return NULL;
  return gb_thumbnail_draw (model, PICTURE_WIDTH, PICTURE_HEIGHT, request->density,
                            request->palette);
}

static void
draw_next (GbGallery *self)
{
  if (self->n_drawn == gb_example_count ())
    return;

  Request request = { gb_example_name (self->n_drawn), gb_screen_palette (),
                      gtk_widget_get_scale_factor (GTK_WIDGET (self)) };
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
}

/* Takes the image. */
static GdkTexture *
texture_from_image (cairo_surface_t *image)
{
  int height = cairo_image_surface_get_height (image);
  gsize stride = (gsize) cairo_image_surface_get_stride (image);
  cairo_surface_flush (image);
  g_autoptr (GBytes) bytes =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (image), stride * height,
                                  (GDestroyNotify) cairo_surface_destroy, image);
  return gdk_memory_texture_new (cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT,
                                 bytes, stride);
}

static void
show_picture (gpointer owner, gpointer result, const GError *error)
{
  GbGallery *self = owner;
  GtkFlowBoxChild *child = gtk_flow_box_get_child_at_index (self->cards, (int) self->n_drawn++);
  GtkWidget *frame = gtk_widget_get_first_child (gtk_flow_box_child_get_child (child));
  if (result)
    {
      g_autoptr (GdkTexture) texture = texture_from_image (result);
      gtk_overlay_add_overlay (GTK_OVERLAY (frame),
                               gtk_picture_new_for_paintable (GDK_PAINTABLE (texture)));
    }
  draw_next (self);
}

static const GbWork picture_work = { draw_picture, show_picture, g_free,
                                     (GDestroyNotify) cairo_surface_destroy };

static void
add_card (GbGallery *self, const char *example)
{
  g_autoptr (GbDesign) design = gb_example_load (example, NULL);
  const char *title = design ? design->title : example;
  GtkWidget *card = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);
  gtk_widget_add_css_class (card, "card");
  gtk_box_append (GTK_BOX (card),
                  g_object_new (GTK_TYPE_OVERLAY, "width-request", PICTURE_WIDTH, "height-request",
                                PICTURE_HEIGHT, "halign", GTK_ALIGN_CENTER, NULL));
  gtk_box_append (GTK_BOX (card),
                  g_object_new (GTK_TYPE_LABEL, "label", title, "wrap", TRUE, "max-width-chars", 1,
                                "justify", GTK_JUSTIFY_CENTER, "vexpand", TRUE, NULL));
  gtk_flow_box_append (self->cards, card);
  gb_accessible_name (gtk_widget_get_parent (card), title);
}

static void
on_activated (GbGallery *self, GtkFlowBoxChild *child)
{
  GtkWindow *window = gb_main_window_of (GTK_WIDGET (self));
  GbAdopt adopt = self->adopt;
  g_autoptr (GbDesign) design =
      gb_example_load (gb_example_name (gtk_flow_box_child_get_index (child)), NULL);
  gtk_window_close (GTK_WINDOW (self));
  if (design)
    adopt (window, design);
}

void
gb_gallery_show (GtkWindow *window, GbAdopt adopt)
{
  GbGallery *self = g_object_new (GB_TYPE_GALLERY, "transient-for", window, NULL);
  self->adopt = adopt;
  for (guint i = 0; i < gb_example_count (); i++)
    add_card (self, gb_example_name (i));
  gtk_widget_grab_focus (GTK_WIDGET (gtk_flow_box_get_child_at_index (self->cards, 0)));
  gtk_window_present (GTK_WINDOW (self));
  draw_next (self);
}

static void
gb_gallery_class_init (GbGalleryClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_DIALOG);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/gallery.ui");
  gtk_widget_class_bind_template_child (widget_class, GbGallery, cards);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
}

static void
gb_gallery_init (GbGallery *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &picture_work);
}
