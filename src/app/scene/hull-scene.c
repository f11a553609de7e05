#include "app/scene/hull-scene.h"

static const struct
{
  GbLineKind kind;
  GbSceneColour colour;
  float width;
} line_styles[] = {
  { GB_LINE_STATION, { 0.10F, 0.12F, 0.16F, 0.4F }, 1 },
  { GB_LINE_WATERLINE, { 0.10F, 0.30F, 0.55F, 0.25F }, 1 },
  { GB_LINE_DESIGN_WATERLINE, { 0.08F, 0.40F, 0.85F, 1 }, 1.6F },
};

GbScene *
gb_hull_scene_new (const GbModel *model, const GbLines *lines, const GbModel *parent,
                   GbFinish finish)
{
  const GbSubject *subject = &model->subject;
  GbBox frame = subject->hull->bounds;
  if (parent)
    {
      gb_box_include (&frame, parent->subject.hull->bounds.min);
      gb_box_include (&frame, parent->subject.hull->bounds.max);
    }

  GbScene *scene = gb_scene_new (frame);
  gb_scene_add_hull (scene, subject->hull, subject->hydro.draft, finish);
  for (guint i = 0; finish == GB_FINISH_PAINT && i < G_N_ELEMENTS (line_styles); i++)
    {
      g_autoptr (GPtrArray) pieces = gb_lines_collect (lines, line_styles[i].kind);
      gb_scene_add_lines (scene, pieces, line_styles[i].colour, line_styles[i].width, TRUE);
    }

  /* A ghost that is the hull itself would only flicker through it. */
  if (parent && parent->subject.hull != subject->hull)
    gb_scene_add_hull (scene, parent->subject.hull, parent->subject.hydro.draft, GB_FINISH_GHOST);
  gb_scene_add_water (scene, gb_plane_level (subject->hydro.draft));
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
