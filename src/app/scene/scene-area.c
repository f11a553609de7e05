/* GTK 4.8 takes a GL area's picture through floats on its way to cairo, each time that anything
 * near it is redrawn. This reads it once, as cairo wants it. */

#include "app/scene/scene-area.h"

#include <epoxy/gl.h>
#include <string.h>

struct _GbSceneArea
{
  GtkGLArea parent_instance;
  GLuint framebuffer, storage[2];
  int width, height;
  cairo_surface_t *image; /* kept, since the node would copy one that is freed */
};

G_DEFINE_FINAL_TYPE (GbSceneArea, gb_scene_area, GTK_TYPE_GL_AREA)

static void
bind_framebuffer (GbSceneArea *self, int width, int height)
{
  static const GLenum formats[] = { GL_RGBA8, GL_DEPTH_COMPONENT24 };
  static const GLenum attachments[] = { GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT };

  if (!self->framebuffer)
    {
      glGenFramebuffers (1, &self->framebuffer);
      glGenRenderbuffers (2, self->storage);
    }
  glBindFramebuffer (GL_FRAMEBUFFER, self->framebuffer);
  glViewport (0, 0, width, height);
  for (guint i = 0; i < 2 && (width != self->width || height != self->height); i++)
    {
      glBindRenderbuffer (GL_RENDERBUFFER, self->storage[i]);
      glRenderbufferStorage (GL_RENDERBUFFER, formats[i], width, height);
      glFramebufferRenderbuffer (GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, self->storage[i]);
    }
  self->width = width;
  self->height = height;
}

/* OpenGL's rows run upwards. */
static cairo_surface_t *
read_image (int width, int height)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  guchar *data = cairo_image_surface_get_data (image);
  gsize stride = 4 * (gsize) width;
  g_autofree guchar *rows = g_malloc (stride * height);
  glReadPixels (0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, rows);
  for (int y = 0; data && y < height; y++)
    memcpy (data + y * stride, rows + (height - 1 - y) * stride, stride);
  cairo_surface_mark_dirty (image);
  return image;
}

static void
gb_scene_area_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GbSceneArea *self = GB_SCENE_AREA (widget);
  GdkGLContext *context = gtk_gl_area_get_context (GTK_GL_AREA (self));
  int scale = gtk_widget_get_scale_factor (widget);
  int width = gtk_widget_get_width (widget);
  int height = gtk_widget_get_height (widget);
  if (!context || gtk_gl_area_get_error (GTK_GL_AREA (self)) || gdk_gl_context_get_use_es (context)
      || width < 1 || height < 1
      || !GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget))))
    {
      GTK_WIDGET_CLASS (gb_scene_area_parent_class)->snapshot (widget, snapshot);
      return;
    }

  gboolean handled;
  gtk_gl_area_make_current (GTK_GL_AREA (self));
  bind_framebuffer (self, width * scale, height * scale);
  g_signal_emit_by_name (self, "render", context, &handled);
  g_clear_pointer (&self->image, cairo_surface_destroy);
  self->image = read_image (self->width, self->height);
  cairo_surface_set_device_scale (self->image, scale, scale);

  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) width, (float) height));
  cairo_set_source_surface (cr, self->image, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
}

static void
gb_scene_area_unrealize (GtkWidget *widget)
{
  GbSceneArea *self = GB_SCENE_AREA (widget);
  if (self->framebuffer)
    {
      gtk_gl_area_make_current (GTK_GL_AREA (self));
      glDeleteFramebuffers (1, &self->framebuffer);
      glDeleteRenderbuffers (2, self->storage);
    }
  self->framebuffer = 0;
  self->width = self->height = 0;
  g_clear_pointer (&self->image, cairo_surface_destroy);
  GTK_WIDGET_CLASS (gb_scene_area_parent_class)->unrealize (widget);
}

static void
gb_scene_area_class_init (GbSceneAreaClass *class)
{
  GTK_WIDGET_CLASS (class)->snapshot = gb_scene_area_snapshot;
  GTK_WIDGET_CLASS (class)->unrealize = gb_scene_area_unrealize;
}

static void
gb_scene_area_init (GbSceneArea *self)
{
  gtk_gl_area_set_has_depth_buffer (GTK_GL_AREA (self), TRUE);
}
