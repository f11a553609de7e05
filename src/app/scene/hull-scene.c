#include "app/scene/hull-scene.h"

#include "analysis/loads/condition.h"

#define LIST_STEPS 6
#define MOST_LIST_STEP 10 /* degrees */
#define SETTLED 0.05      /* degrees */

static const struct
{
  GbLineKind kind;
  GbSceneColour colour;
  float width;
} line_styles[] = {
  { GB_LINE_STATION, { 0.06F, 0.07F, 0.10F, 0.45F }, 1 },
  { GB_LINE_WATERLINE, { 0.06F, 0.20F, 0.45F, 0.3F }, 1 },
};

/* As its triangles have it; zero if `id` is NULL or is no body's. */
static guint
body_number (const GbVessel *vessel, const char *id)
{
  const GbVesselBody *body = vessel && id ? gb_vessel_find_body (vessel, id) : NULL;
  return body ? (guint) (body - gb_vessel_body (vessel, 0)) + 1 : 0;
}

static gboolean
is_loaded (const GbSubject *subject)
{
  GbLoadSettings given = gb_load_settings_read (subject->values);
  gboolean loaded = gb_is_set (given.mass) || gb_is_set (given.lcg) || gb_is_set (given.tcg);
  for (guint i = 0; !loaded && subject->items && i < subject->items->len; i++)
    loaded = ((const GbItem *) subject->items->pdata[i])->kind->class == GB_ITEM_LOAD;
  return loaded;
}

/* Where her loads have her float, with any list. With none, or if she would sink, it is her
 * draught.
 */
static GbPlane
water_of (const GbSubject *subject)
{
  g_autoptr (GbCondition) condition = is_loaded (subject) ? gb_condition_of (subject, NULL) : NULL;
  GbFloating at;
  if (!condition || !gb_condition_upright (condition, &at, NULL))
    return gb_plane_level (subject->hydro.draft);

  for (guint i = 0; i < LIST_STEPS && at.slope > 0; i++)
    {
      double step = CLAMP (gb_degrees (-at.gz / at.slope), -MOST_LIST_STEP, MOST_LIST_STEP);
      GbFloating next;
      if (fabs (step) < SETTLED
          || !gb_floating_find (&condition->laden, at.heel + step, &at, GB_NEED_LEVER, &next))
        break;
      at = next;
    }
  return at.water;
}

GbBox
gb_subject_frame (const GbSubject *subject)
{
  return subject->vessel ? subject->vessel->bounds : subject->hull->bounds;
}

void
gb_scene_add_subject (GbScene *scene, const GbSubject *subject, GbFinish finish,
                      const char *selected)
{
  gb_scene_add_vessel (scene, subject->hull, gb_subject_shown (subject), subject->hydro.draft,
                       finish, body_number (subject->vessel, selected));
}

GbScene *
gb_hull_scene_new (const GbModel *model, const GbLines *lines, const GbModel *parent,
                   GbFinish finish, const char *selected)
{
  const GbSubject *subject = &model->subject;
  GbBox frame = gb_subject_frame (subject);
  if (parent)
    {
      gb_box_include (&frame, gb_subject_frame (&parent->subject).min);
      gb_box_include (&frame, gb_subject_frame (&parent->subject).max);
    }

  GbScene *scene = gb_scene_new (frame);
  gb_scene_add_subject (scene, subject, finish, selected);
  for (guint i = 0; lines && i < G_N_ELEMENTS (line_styles); i++)
    {
      g_autoptr (GPtrArray) pieces = gb_lines_collect (lines, line_styles[i].kind);
      gb_scene_add_lines (scene, pieces, line_styles[i].colour, line_styles[i].width, TRUE);
    }

  /* A ghost that is the hull itself would only flicker through it. */
  if (parent && gb_subject_shown (&parent->subject) != gb_subject_shown (subject))
    gb_scene_add_subject (scene, &parent->subject, GB_FINISH_GHOST, NULL);

  GbPlane water = water_of (subject);
  gb_scene_set_level (scene, water);
  gb_scene_add_water (scene, water);
  return scene;
}

void
gb_scene_add_outlines (GbScene *scene, const GbLines *lines)
{
  for (GbLineKind kind = GB_LINE_CHINE; kind <= GB_LINE_SHEER; kind++)
    {
      g_autoptr (GPtrArray) pieces = gb_lines_collect (lines, kind);
      gb_scene_add_lines (scene, pieces, (GbSceneColour){ 0.08F, 0.09F, 0.12F, 0.6F }, 1.2F, TRUE);
    }
}
