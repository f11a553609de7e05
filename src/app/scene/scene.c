#include "app/scene/scene-private.h"

#include "base/i18n.h"
#include "base/number.h"

/* A line keeps a point once it has turned by this many radians since the last one kept. */
#define LINE_TURN 0.02
#define POOL_SIDES 40

static const GbSceneColour no_value = { 0.62F, 0.62F, 0.64F, 1 };
static const GbSceneColour water_colour = { 0.20F, 0.55F, 0.80F, 0.26F };

static const GbSceneColour ramps[][5] = {
  [GB_RAMP_RISING] = { { 0.17F, 0.20F, 0.52F, 1 },
                       { 0.16F, 0.47F, 0.62F, 1 },
                       { 0.18F, 0.68F, 0.52F, 1 },
                       { 0.60F, 0.83F, 0.28F, 1 },
                       { 0.99F, 0.90F, 0.20F, 1 } },
  [GB_RAMP_DIVERGING] = { { 0.13F, 0.33F, 0.70F, 1 },
                          { 0.50F, 0.70F, 0.90F, 1 },
                          { 0.96F, 0.96F, 0.95F, 1 },
                          { 0.96F, 0.62F, 0.47F, 1 },
                          { 0.72F, 0.10F, 0.16F, 1 } },
  [GB_RAMP_LIMIT] = { { 0.15F, 0.62F, 0.40F, 1 },
                      { 0.52F, 0.76F, 0.34F, 1 },
                      { 0.96F, 0.83F, 0.25F, 1 },
                      { 0.96F, 0.52F, 0.12F, 1 },
                      { 0.78F, 0.11F, 0.16F, 1 } },
};

static void
batch_clear (gpointer data)
{
  GbBatch *batch = data;
  g_array_unref (batch->vertices);
  g_array_unref (batch->indices);
}

GbScene *
gb_scene_new (GbBox frame)
{
  GbScene *scene = g_atomic_rc_box_new0 (GbScene);
  scene->frame = frame;
  scene->up = gb_vec3 (0, 0, 1);
  scene->legend.hi = 1;
  scene->texts = g_string_chunk_new (128);
  scene->batches = g_array_new (FALSE, FALSE, sizeof (GbBatch));
  scene->marks = g_array_new (FALSE, FALSE, sizeof (GbSceneMark));
  g_array_set_clear_func (scene->batches, batch_clear);
  return scene;
}

GbScene *
gb_scene_ref (GbScene *scene)
{
  return g_atomic_rc_box_acquire (scene);
}

static void
scene_clear (gpointer data)
{
  GbScene *scene = data;
  g_clear_pointer (&scene->vessel, gb_mesh_unref);
  g_string_chunk_free (scene->texts);
  g_array_unref (scene->batches);
  g_array_unref (scene->marks);
}

void
gb_scene_unref (GbScene *scene)
{
  g_atomic_rc_box_release_full (scene, scene_clear);
}

static char *
keep_text (GbScene *scene, const char *text)
{
  return g_string_chunk_insert (scene->texts, text ? text : "");
}

void
gb_scene_set_legend (GbScene *scene, const GbLegend *legend)
{
  scene->legend = *legend;
  scene->legend.title = keep_text (scene, legend->title);
  scene->legend.lo_text = keep_text (scene, legend->lo_text);
  scene->legend.middle_text = keep_text (scene, legend->middle_text);
  scene->legend.hi_text = keep_text (scene, legend->hi_text);
}

void
gb_scene_set_distance_legend (GbScene *scene, double reach, GbQuantity quantity, GbUnits units)
{
  GbText amount = gb_quantity_format (reach, quantity, units);
  g_autofree char *inside = g_strdup_printf (_ ("%s inside"), amount.text);
  g_autofree char *outside = g_strdup_printf (_ ("%s outside"), amount.text);
  gb_scene_set_legend (scene, &(GbLegend){ GB_RAMP_DIVERGING, -reach, reach,
                                           _ ("Distance from the parent"), inside, "0", outside });
}

GbSceneColour
gb_scene_colour (const GbScene *scene, double value)
{
  const GbLegend *legend = &scene->legend;
  if (!gb_is_set (value))
    return no_value;

  double span = legend->hi - legend->lo;
  double flat = legend->ramp == GB_RAMP_DIVERGING ? 0.5 : 0;
  double place = 4 * (span > 0 ? CLAMP ((value - legend->lo) / span, 0, 1) : flat);
  guint stop = MIN ((guint) place, 3);
  const GbSceneColour *a = &ramps[legend->ramp][stop];
  float t = (float) (place - stop);
  return (GbSceneColour){ a->red + t * (a[1].red - a->red), a->green + t * (a[1].green - a->green),
                          a->blue + t * (a[1].blue - a->blue), 1 };
}

void
gb_scene_set_level (GbScene *scene, GbPlane water)
{
  scene->up = water.normal;
}

GbBatch *
gb_scene_add_batch (GbScene *scene, GbBatchKind kind, gboolean mirrored)
{
  GbBatch batch = { .kind = kind,
                    .vertices = g_array_new (FALSE, FALSE, sizeof (GbSceneVertex)),
                    .indices = g_array_new (FALSE, FALSE, sizeof (guint32)),
                    .mirrored = mirrored };
  g_array_append_val (scene->batches, batch);
  return &g_array_index (scene->batches, GbBatch, scene->batches->len - 1);
}

GbSceneVertex
gb_scene_vertex (const GbScene *scene, GbVec3 point, GbVec3 direction, GbSceneColour colour)
{
  GbVec3 p = gb_vec3_sub (point, gb_box_centre (scene->frame));
  return (GbSceneVertex){ { (float) p.x, (float) p.y, (float) p.z },
                          { (float) direction.x, (float) direction.y, (float) direction.z },
                          { (guint8) (255 * colour.red), (guint8) (255 * colour.green),
                            (guint8) (255 * colour.blue), (guint8) (255 * colour.alpha) } };
}

/* Joins the last four vertices, which are two pairs, with two triangles. */
static void
add_quad (GbBatch *batch)
{
  guint32 n = batch->vertices->len;
  const guint32 corners[] = { n - 4, n - 3, n - 2, n - 2, n - 3, n - 1 };
  g_array_append_vals (batch->indices, corners, G_N_ELEMENTS (corners));
}

static void
add_ribbon_point (GbBatch *batch, const GbScene *scene, GbVec3 point, GbVec3 tangent,
                  GbSceneColour colour)
{
  const GbSceneVertex pair[] = { gb_scene_vertex (scene, point, tangent, colour),
                                 gb_scene_vertex (scene, point, gb_vec3_scale (tangent, -1),
                                                  colour) };
  g_array_append_vals (batch->vertices, pair, 2);
}

static void
add_ribbon (GbBatch *batch, const GbScene *scene, const GbPolyline *line, GbSceneColour colour)
{
  const GbVec3 *p = line->points;
  GbVec3 heading = gb_vec3_unit (gb_vec3_sub (p[1], p[0]));
  guint last = 0;
  add_ribbon_point (batch, scene, p[0], heading, colour);

  for (guint i = 1; i < line->n_points; i++)
    {
      gboolean ends = i + 1 == line->n_points;
      GbVec3 ahead = ends ? heading : gb_vec3_unit (gb_vec3_sub (p[i + 1], p[i]));
      GbVec3 chord = gb_vec3_unit (gb_vec3_sub (p[i], p[last]));
      if (!ends && gb_vec3_dot (chord, ahead) > cos (LINE_TURN))
        continue;

      /* At a corner the ribbon starts afresh, since one bent round it would pinch. */
      add_ribbon_point (batch, scene, p[i], chord, colour);
      add_quad (batch);
      if (gb_vec3_dot (chord, ahead) < 0.9)
        add_ribbon_point (batch, scene, p[i], ahead, colour);
      heading = ahead;
      last = i;
    }
}

void
gb_batch_add_lines (GbBatch *batch, const GbScene *scene, const GPtrArray *lines,
                    GbSceneColour colour)
{
  for (guint i = 0; i < lines->len; i++)
    if (((const GbPolyline *) lines->pdata[i])->n_points > 1)
      add_ribbon (batch, scene, lines->pdata[i], colour);
}

void
gb_scene_add_lines (GbScene *scene, const GPtrArray *lines, GbSceneColour colour, float width,
                    gboolean mirrored)
{
  GbBatch *batch = scene->batches->len
                       ? &g_array_index (scene->batches, GbBatch, scene->batches->len - 1)
                       : NULL;
  if (!batch || batch->kind != GB_BATCH_LINES || batch->width != width
      || batch->mirrored != mirrored)
    batch = gb_scene_add_batch (scene, GB_BATCH_LINES, mirrored);
  batch->width = width;
  gb_batch_add_lines (batch, scene, lines, colour);
}

void
gb_scene_add_water (GbScene *scene, GbPlane water)
{
  GbVec3 size = gb_box_size (scene->frame);
  GbVec3 centre = gb_box_centre (scene->frame);
  GbVec3 across = gb_vec3_unit (gb_vec3_cross (water.normal, gb_vec3 (1, 0, 0)));
  GbVec3 along = gb_vec3_cross (across, water.normal);
  double breadth = fabs (across.y) * size.y + fabs (across.z) * size.z;
  GbBatch *batch = gb_scene_add_batch (scene, GB_BATCH_WATER, FALSE);
  GbSceneColour clear = water_colour;
  clear.alpha = 0;
  scene->water = water;

  /* A fan out to an inner ring, and a band that fades from that to an outer one. */
  centre = gb_vec3_add_scaled (centre, water.normal, -gb_plane_height (water, centre));
  GbSceneVertex hub = gb_scene_vertex (scene, centre, water.normal, water_colour);
  g_array_append_val (batch->vertices, hub);
  for (guint32 i = 0; i <= POOL_SIDES; i++)
    {
      double angle = 2 * G_PI * i / POOL_SIDES;
      for (int outer = FALSE; outer <= TRUE; outer++)
        {
          GbVec3 rim =
              gb_vec3_add_scaled (centre, along, cos (angle) * size.x * (outer ? 0.7 : 0.5));
          rim = gb_vec3_add_scaled (rim, across,
                                    sin (angle) * (0.6 * breadth + size.x * (outer ? 0.2 : 0.02)));
          GbSceneVertex vertex =
              gb_scene_vertex (scene, rim, water.normal, outer ? clear : water_colour);
          g_array_append_val (batch->vertices, vertex);
        }
      if (i == 0)
        continue;
      const guint32 wedge[] = { 0, 2 * i - 1, 2 * i + 1 };
      g_array_append_vals (batch->indices, wedge, 3);
      add_quad (batch);
    }
}

void
gb_scene_add_mark (GbScene *scene, GbVec3 point, const char *label, GbSceneColour colour)
{
  GbSceneMark mark = { point, keep_text (scene, label), colour };
  g_array_append_val (scene->marks, mark);
}
