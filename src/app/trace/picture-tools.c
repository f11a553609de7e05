#include "app/trace/picture-tools.h"

#include "app/job.h"
#include "app/widgets/chooser.h"
#include "app/widgets/host.h"
#include "base/i18n.h"
#include "formats/file.h"
#include "formats/image.h"

#define SETTLE 400 /* ms that the opacity must rest to make a step of the history */

struct _GbPictureTools
{
  GtkBox parent_instance;
  GtkWidget *share_button, *placing;
  GtkEditable *length;
  GtkCheckButton *mirrored, *upright;
  GtkRange *opacity;

  GbTraceCanvas *canvas; /* weak */
  GbJob *job;
  gboolean showing; /* the controls are being set, not used */
  guint settling;
};

G_DEFINE_FINAL_TYPE (GbPictureTools, gb_picture_tools, GTK_TYPE_BOX)

typedef struct
{
  GbView view;
  char *path;
  GBytes *file;
  cairo_surface_t *image;
} Loading;

static const GbFileKind picture_kinds[] = { { N_ ("Pictures"), ".png .jpg .jpeg" }, { NULL } };

static GbView
view_of (GbPictureTools *self)
{
  return gb_trace_canvas_get_view (self->canvas);
}

static const GbBackdrop *
backdrop_of (GbPictureTools *self)
{
  return &gb_trace_canvas_get_tracing (self->canvas)->backdrops[view_of (self)];
}

static GbUnits
units_of (GbPictureTools *self)
{
  return gb_document_get_units (gb_trace_canvas_get_document (self->canvas));
}

/* The picture of another view, or NULL. */
static const GbBackdrop *
other_backdrop (GbPictureTools *self)
{
  const GbTracing *tracing = gb_trace_canvas_get_tracing (self->canvas);
  for (GbView view = 0; view < GB_N_VIEWS; view++)
    if (view != view_of (self) && tracing->backdrops[view].file)
      return &tracing->backdrops[view];
  return NULL;
}

static void
show (GbPictureTools *self)
{
  const GbBackdrop *backdrop = backdrop_of (self);
  gtk_widget_set_visible (self->share_button, !backdrop->file && other_backdrop (self));
  gtk_widget_set_visible (self->placing, backdrop->file != NULL);
  if (!backdrop->file)
    return;

  self->showing = TRUE;
  gtk_editable_set_text (self->length,
                         gb_quantity_format (backdrop->length, GB_LENGTH, units_of (self)).text);
  gtk_check_button_set_active (self->mirrored, backdrop->mirrored);
  gtk_check_button_set_active (self->upright, backdrop->upright);
  gtk_range_set_value (self->opacity, backdrop->opacity);
  self->showing = FALSE;
}

static void
loading_free (Loading *loading)
{
  g_free (loading->path);
  g_clear_pointer (&loading->file, g_bytes_unref);
  g_clear_pointer (&loading->image, cairo_surface_destroy);
  g_free (loading);
}

static gpointer
load (gpointer input, const GbProgress *progress, GError **error)
{
  const Loading *request = input;
  g_autoptr (GBytes) file = gb_file_read (request->path, error);
  cairo_surface_t *image = file ? gb_image_decode (file, error) : NULL;
  Loading loaded = { request->view, NULL, image ? g_steal_pointer (&file) : NULL, image };
  return image ? g_memdup2 (&loaded, sizeof loaded) : NULL;
}

static void
loaded (gpointer owner, gpointer result, const GError *error)
{
  GbPictureTools *self = owner;
  Loading *loading = result;
  if (!loading)
    {
      gb_alert (GTK_WIDGET (self), _ ("The Picture Was Not Opened"), error);
      return;
    }

  const GbModel *model = gb_document_get_model (gb_trace_canvas_get_document (self->canvas));
  GbTracing *tracing = gb_tracing_copy (gb_trace_canvas_get_tracing (self->canvas));
  gb_tracing_set_picture (tracing, loading->view, loading->file, loading->image,
                          loading->view == GB_VIEW_BODY ? model->subject.hydro.beam
                                                        : model->subject.hydro.loa);
  gb_trace_canvas_show_hull (self->canvas, FALSE);
  gb_trace_canvas_edit (self->canvas, _ ("Open Picture"), tracing);
  loading_free (loading);
}

static const GbWork work = { load, loaded, (GDestroyNotify) loading_free,
                             (GDestroyNotify) loading_free };

static void
on_chosen (gpointer widget, const char *path)
{
  GbPictureTools *self = widget;
  Loading request = { view_of (self), g_strdup (path) };
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
}

static void
on_open (GbPictureTools *self)
{
  gb_choose_open (self, _ ("Open a Picture"), picture_kinds, on_chosen);
}

/* The views of one sheet mostly share a scale, so the known length is kept. */
static void
on_share (GbPictureTools *self)
{
  const GbBackdrop *other = other_backdrop (self);
  GbTracing *tracing = gb_tracing_copy (gb_trace_canvas_get_tracing (self->canvas));
  gb_tracing_set_picture (tracing, view_of (self), other->file, other->image, other->length);
  tracing->backdrops[view_of (self)] = *other;
  gb_trace_canvas_edit (self->canvas, _ ("Open Picture"), tracing);
}

static void
on_remove (GbPictureTools *self)
{
  GbTracing *tracing = gb_tracing_copy (gb_trace_canvas_get_tracing (self->canvas));
  gb_tracing_set_picture (tracing, view_of (self), NULL, NULL, 0);
  gb_trace_canvas_edit (self->canvas, _ ("Remove Picture"), tracing);
}

static void
on_calibrate (GbPictureTools *self)
{
  gb_trace_canvas_calibrate (self->canvas);
}

static void
place (GbPictureTools *self, const char *label, GbBackdrop placed)
{
  g_autoptr (GbTracing) tracing = gb_tracing_copy (gb_trace_canvas_get_tracing (self->canvas));
  g_autoptr (GError) error = NULL;
  if (gb_tracing_place_picture (tracing, view_of (self), &placed, &error))
    gb_trace_canvas_edit (self->canvas, label, g_steal_pointer (&tracing));
  else
    gb_toast (GTK_WIDGET (self), "%s", error->message);
  show (self);
}

static void
on_length (GbPictureTools *self)
{
  if (!self->canvas || !backdrop_of (self)->file)
    return;

  GbBackdrop placed = *backdrop_of (self);
  const char *text = gtk_editable_get_text (self->length);
  g_autoptr (GError) error = NULL;
  if (g_str_equal (text, gb_quantity_format (placed.length, GB_LENGTH, units_of (self)).text))
    return;
  if (gb_quantity_parse (text, GB_LENGTH, units_of (self), &placed.length, &error))
    place (self, _ ("Scale Picture"), placed);
  else
    gb_toast (GTK_WIDGET (self), "%s", error->message);
}

static void
on_turned (GbPictureTools *self, GtkCheckButton *button)
{
  GbBackdrop placed = *backdrop_of (self);
  placed.mirrored = gtk_check_button_get_active (self->mirrored);
  placed.upright = gtk_check_button_get_active (self->upright);
  if (!self->showing)
    place (self, button == self->mirrored ? _ ("Mirror Picture") : _ ("Turn Picture"), placed);
}

static void
commit_opacity (gpointer data)
{
  GbPictureTools *self = data;
  self->settling = 0;
  if (self->canvas && gb_document_in_gesture (gb_trace_canvas_get_document (self->canvas)))
    gb_document_commit (gb_trace_canvas_get_document (self->canvas), _ ("Fade Picture"));
}

static void
on_opacity (GbPictureTools *self)
{
  if (self->showing)
    return;

  GbDocument *document = gb_trace_canvas_get_document (self->canvas);
  g_autoptr (GbDesign) design = gb_design_copy (gb_document_get_committed (document));
  GbTracing *tracing = gb_tracing_copy (gb_design_tracing (design));
  tracing->backdrops[view_of (self)].opacity = gtk_range_get_value (self->opacity);
  gb_design_set_tracing (design, tracing);
  gb_document_preview (document, design);
  g_clear_handle_id (&self->settling, g_source_remove);
  self->settling = g_timeout_add_once (SETTLE, commit_opacity, self);
}

GtkWidget *
gb_picture_tools_new (GbTraceCanvas *canvas)
{
  GbPictureTools *self = g_object_new (GB_TYPE_PICTURE_TOOLS, NULL);
  g_set_weak_pointer (&self->canvas, canvas);
  g_signal_connect_object (canvas, "changed", G_CALLBACK (show), self, G_CONNECT_SWAPPED);
  show (self);
  return GTK_WIDGET (self);
}

static void
gb_picture_tools_dispose (GObject *object)
{
  GbPictureTools *self = GB_PICTURE_TOOLS (object);
  g_clear_handle_id (&self->settling, g_source_remove);
  g_clear_weak_pointer (&self->canvas);
  G_OBJECT_CLASS (gb_picture_tools_parent_class)->dispose (object);
}

static void
gb_picture_tools_class_init (GbPictureToolsClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_picture_tools_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/picture-tools.ui");
  gtk_widget_class_bind_template_child (widget_class, GbPictureTools, share_button);
  gtk_widget_class_bind_template_child (widget_class, GbPictureTools, placing);
  gtk_widget_class_bind_template_child (widget_class, GbPictureTools, length);
  gtk_widget_class_bind_template_child (widget_class, GbPictureTools, mirrored);
  gtk_widget_class_bind_template_child (widget_class, GbPictureTools, upright);
  gtk_widget_class_bind_template_child (widget_class, GbPictureTools, opacity);
  gtk_widget_class_bind_template_callback (widget_class, on_open);
  gtk_widget_class_bind_template_callback (widget_class, on_share);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
  gtk_widget_class_bind_template_callback (widget_class, on_calibrate);
  gtk_widget_class_bind_template_callback (widget_class, on_length);
  gtk_widget_class_bind_template_callback (widget_class, on_turned);
  gtk_widget_class_bind_template_callback (widget_class, on_opacity);
}

static void
gb_picture_tools_init (GbPictureTools *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
}
