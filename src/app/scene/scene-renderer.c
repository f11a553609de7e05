#include "app/scene/scene-renderer.h"

#include "app/scene/scene-private.h"
#include "base/error.h"
#include "base/i18n.h"

#include <epoxy/gl.h>
#include <gio/gio.h>
#include <string.h>

#define SAMPLES 4
#define BOOT_TOP 0.005 /* of the length */

typedef enum
{
  LOOK_PAINT,
  LOOK_ZEBRA,
  LOOK_SHADED,
  LOOK_MAP,
  LOOK_PLAIN,
  N_LOOKS,
} Look;

static const char *const look_names[N_LOOKS] = { "PAINT", "ZEBRA", "SHADED", "MAP", "PLAIN" };

/* `nearer` is in clip depth, in which the frame's diagonal is one half. A ghost is moved away, so
 * that where it is the same as the hull it stays hidden. */
static const struct
{
  Look look;
  gboolean solid, hidden_by_solids;
  float nearer;
} passes[GB_BATCH_KINDS] = {
  [GB_BATCH_PAINT] = { LOOK_PAINT, TRUE, TRUE, 0 },
  [GB_BATCH_DECK] = { LOOK_SHADED, TRUE, TRUE, 0 },
  [GB_BATCH_ZEBRA] = { LOOK_ZEBRA, TRUE, TRUE, 0 },
  [GB_BATCH_MAP] = { LOOK_MAP, TRUE, TRUE, 0 },
  [GB_BATCH_LINES] = { LOOK_PLAIN, FALSE, TRUE, 0.002F },
  [GB_BATCH_GHOST] = { LOOK_SHADED, FALSE, TRUE, -0.0003F },
  [GB_BATCH_GHOST_LINES] = { LOOK_PLAIN, FALSE, FALSE, 0 },
  [GB_BATCH_WATER] = { LOOK_PLAIN, FALSE, TRUE, 0 },
};

struct GbSceneRenderer
{
  GLuint programs[N_LOOKS]; /* each made when it is first needed */
  GLuint vertex_array;
  gboolean software;

  GbScene *uploaded;
  GArray *buffers; /* GLuint: each batch's vertices, then its indices */

  GLuint smooth_framebuffer, smooth_storage[2];
  int smooth_width, smooth_height;
};

static gboolean
attach_shader (GLuint program, GLenum type, const char *name, Look look, GError **error)
{
  g_autofree char *path = g_strconcat ("/org/garboard/Garboard/shaders/", name, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
  if (!bytes)
    return FALSE;

  const char *version =
      epoxy_is_desktop_gl () ? "#version 150\n" : "#version 300 es\nprecision highp float;\n";
  const char *parts[] = { version, "#define ", look_names[look], "\n",
                          g_bytes_get_data (bytes, NULL) };
  GLuint shader = glCreateShader (type);
  GLint compiled;
  char log[512] = "";

  glShaderSource (shader, G_N_ELEMENTS (parts), parts, NULL);
  glCompileShader (shader);
  glGetShaderiv (shader, GL_COMPILE_STATUS, &compiled);
  glGetShaderInfoLog (shader, sizeof log, NULL, log);
  glAttachShader (program, shader);
  glDeleteShader (shader);
  return compiled || gb_fail (error, GB_ERROR_METHOD, "%s: %s", name, log);
}

static gboolean
make_program (GbSceneRenderer *renderer, Look look, GError **error)
{
  GLuint program = renderer->programs[look] = glCreateProgram ();
  if (!attach_shader (program, GL_VERTEX_SHADER, "scene.vert", look, error)
      || !attach_shader (program, GL_FRAGMENT_SHADER, "scene.frag", look, error))
    return FALSE;

  GLint linked;
  char log[512] = "";
  glBindAttribLocation (program, 0, "position");
  glBindAttribLocation (program, 1, "direction");
  glBindAttribLocation (program, 2, "colour");
  glLinkProgram (program);
  glGetProgramiv (program, GL_LINK_STATUS, &linked);
  glGetProgramInfoLog (program, sizeof log, NULL, log);
  return linked || gb_fail (error, GB_ERROR_METHOD, "%s", log);
}

GbSceneRenderer *
gb_scene_renderer_new (GError **error)
{
  if (epoxy_gl_version () < (epoxy_is_desktop_gl () ? 32 : 30))
    {
      gb_error_set (error, GB_ERROR_METHOD, NULL, _ ("It needs OpenGL 3.2 or OpenGL ES 3"));
      return NULL;
    }

  const char *driver = (const char *) glGetString (GL_RENDERER);
  g_autoptr (GbSceneRenderer) renderer = g_new0 (GbSceneRenderer, 1);
  renderer->software = driver && (strstr (driver, "llvmpipe") || strstr (driver, "softpipe"));
  renderer->buffers = g_array_new (FALSE, FALSE, sizeof (GLuint));
  glGenVertexArrays (1, &renderer->vertex_array);
  glGenFramebuffers (1, &renderer->smooth_framebuffer);
  glGenRenderbuffers (2, renderer->smooth_storage);
  return make_program (renderer, LOOK_PLAIN, error) ? g_steal_pointer (&renderer) : NULL;
}

void
gb_scene_renderer_free (GbSceneRenderer *renderer)
{
  for (Look look = 0; look < N_LOOKS; look++)
    glDeleteProgram (renderer->programs[look]);
  glDeleteBuffers ((GLsizei) renderer->buffers->len, (gpointer) renderer->buffers->data);
  glDeleteVertexArrays (1, &renderer->vertex_array);
  glDeleteFramebuffers (1, &renderer->smooth_framebuffer);
  glDeleteRenderbuffers (2, renderer->smooth_storage);
  g_array_unref (renderer->buffers);
  g_clear_pointer (&renderer->uploaded, gb_scene_unref);
  g_free (renderer);
}

static void
bind_batch (const GbSceneRenderer *renderer, gsize index)
{
  glBindBuffer (GL_ARRAY_BUFFER, g_array_index (renderer->buffers, GLuint, 2 * index));
  glBindBuffer (GL_ELEMENT_ARRAY_BUFFER, g_array_index (renderer->buffers, GLuint, 2 * index + 1));
}

static void
upload (GbSceneRenderer *renderer, GbScene *scene)
{
  while (renderer->buffers->len < 2 * scene->batches->len)
    {
      GLuint buffer;
      glGenBuffers (1, &buffer);
      g_array_append_val (renderer->buffers, buffer);
    }

  for (guint i = 0; i < scene->batches->len; i++)
    {
      const GbBatch *batch = &g_array_index (scene->batches, GbBatch, i);
      bind_batch (renderer, i);
      glBufferData (GL_ARRAY_BUFFER, batch->vertices->len * sizeof (GbSceneVertex),
                    batch->vertices->data, GL_STREAM_DRAW);
      glBufferData (GL_ELEMENT_ARRAY_BUFFER, batch->indices->len * sizeof (guint32),
                    batch->indices->data, GL_STREAM_DRAW);
    }
  g_clear_pointer (&renderer->uploaded, gb_scene_unref);
  renderer->uploaded = gb_scene_ref (scene);
}

static void
set_matrix (GLuint program, const char *name, const graphene_matrix_t *matrix)
{
  float values[16];
  graphene_matrix_to_float (matrix, values);
  glUniformMatrix4fv (glGetUniformLocation (program, name), 1, GL_FALSE, values);
}

static void
set_attribute (GLuint index, GLint count, GLenum type, gsize offset)
{
  glEnableVertexAttribArray (index);
  glVertexAttribPointer (index, count, type, type != GL_FLOAT, sizeof (GbSceneVertex),
                         GSIZE_TO_POINTER (offset));
}

/* As the shader wants it: zero everywhere while no water is shown. */
static void
set_water (GLuint program, const GbScene *scene, gboolean shown)
{
  double scale = shown ? -1 / gb_box_size (scene->frame).z : 0;
  GbVec3 slope = gb_vec3_scale (scene->water.normal, scale);
  glUniform4f (glGetUniformLocation (program, "water"), (float) slope.x, (float) slope.y,
               (float) slope.z,
               (float) (scale * gb_plane_height (scene->water, gb_box_centre (scene->frame))));
}

static void
draw_batch (GbSceneRenderer *renderer, const GbBatch *batch, const GbLens *lens, const GbShot *shot)
{
  Look look = passes[batch->kind].look;
  g_autoptr (GError) error = NULL;
  if (!renderer->programs[look] && !make_program (renderer, look, &error))
    g_warning ("%s", error->message);

  GLuint program = renderer->programs[look];
  glUseProgram (program);
  set_matrix (program, "project", &lens->project);
  set_matrix (program, "turn", &lens->turn);
  glUniform2f (glGetUniformLocation (program, "pixel"), 2 / (float) shot->width,
               2 / (float) shot->height);
  glUniform1f (glGetUniformLocation (program, "width"), batch->width * (float) shot->scale);
  glUniform1f (glGetUniformLocation (program, "nearer"), passes[batch->kind].nearer);
  glUniform2f (glGetUniformLocation (program, "waterline"), batch->draft,
               (float) (BOOT_TOP * gb_box_size (renderer->uploaded->frame).x));
  set_water (program, renderer->uploaded, shot->water);
  set_attribute (0, 3, GL_FLOAT, offsetof (GbSceneVertex, position));
  set_attribute (1, 3, GL_FLOAT, offsetof (GbSceneVertex, direction));
  set_attribute (2, 4, GL_UNSIGNED_BYTE, offsetof (GbSceneVertex, colour));

  glDepthMask ((GLboolean) passes[batch->kind].solid);
  glDepthFunc (passes[batch->kind].hidden_by_solids ? GL_LEQUAL : GL_ALWAYS);
  if (shot->deck && (batch->kind == GB_BATCH_PAINT || batch->kind == GB_BATCH_DECK))
    glEnable (GL_CULL_FACE); /* she is closed, so her inside is never seen */
  else
    glDisable (GL_CULL_FACE);
  if (passes[batch->kind].solid)
    glDisable (GL_BLEND);
  else
    glEnable (GL_BLEND);

  for (int mirror = FALSE; mirror <= batch->mirrored; mirror++)
    {
      glUniform1f (glGetUniformLocation (program, "side"), mirror ? -1 : 1);
      glFrontFace (mirror ? GL_CW : GL_CCW);
      glDrawElements (GL_TRIANGLES, (GLsizei) batch->indices->len, GL_UNSIGNED_INT, NULL);
    }
}

static void
draw_scene (GbSceneRenderer *renderer, GbScene *scene, const GbShot *shot)
{
  GbLens lens = gb_camera_lens (&shot->camera, scene, (double) shot->width / shot->height);
  glBindVertexArray (renderer->vertex_array);
  if (renderer->uploaded != scene)
    upload (renderer, scene);

  glEnable (GL_DEPTH_TEST);
  glBlendFunc (GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  for (GbBatchKind kind = 0; kind < GB_BATCH_KINDS; kind++)
    {
      if ((kind == GB_BATCH_DECK && !shot->deck) || (kind == GB_BATCH_LINES && !shot->lines)
          || (kind == GB_BATCH_WATER && !shot->water))
        continue;

      for (guint i = 0; i < scene->batches->len; i++)
        {
          const GbBatch *batch = &g_array_index (scene->batches, GbBatch, i);
          if (batch->kind != kind || batch->indices->len == 0)
            continue;
          bind_batch (renderer, i);
          draw_batch (renderer, batch, &lens, shot);
        }
    }
  glBindVertexArray (0);
}

/* GtkGLArea's own framebuffer has one sample to a pixel. */
static void
bind_smooth_framebuffer (GbSceneRenderer *renderer, const GbShot *shot)
{
  static const GLenum formats[] = { GL_RGBA8, GL_DEPTH_COMPONENT24 };
  static const GLenum attachments[] = { GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT };

  glBindFramebuffer (GL_FRAMEBUFFER, renderer->smooth_framebuffer);
  if (renderer->smooth_width == shot->width && renderer->smooth_height == shot->height)
    return;

  for (guint i = 0; i < 2; i++)
    {
      glBindRenderbuffer (GL_RENDERBUFFER, renderer->smooth_storage[i]);
      glRenderbufferStorageMultisample (GL_RENDERBUFFER, SAMPLES, formats[i], shot->width,
                                        shot->height);
      glFramebufferRenderbuffer (GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER,
                                 renderer->smooth_storage[i]);
    }
  renderer->smooth_width = shot->width;
  renderer->smooth_height = shot->height;
}

gboolean
gb_scene_renderer_draw (GbSceneRenderer *renderer, GbScene *scene, const GbShot *shot)
{
  gboolean rough = shot->moving && renderer->software;
  GLint target;
  glGetIntegerv (GL_DRAW_FRAMEBUFFER_BINDING, &target);
  if (!rough)
    bind_smooth_framebuffer (renderer, shot);

  glClearColor (0, 0, 0, 0);
  glDepthMask (GL_TRUE);
  glClear (GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  if (scene)
    draw_scene (renderer, scene, shot);

  if (!rough)
    {
      glBindFramebuffer (GL_DRAW_FRAMEBUFFER, (GLuint) target);
      glBlitFramebuffer (0, 0, shot->width, shot->height, 0, 0, shot->width, shot->height,
                         GL_COLOR_BUFFER_BIT, GL_NEAREST);
      glBindFramebuffer (GL_FRAMEBUFFER, (GLuint) target);
    }
  return rough;
}
