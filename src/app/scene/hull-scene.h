/* The usual 3D picture of a design. */
#pragma once

#include "analysis/lines.h"
#include "app/scene/scene.h"
#include "design/model.h"

/* The vessel afloat, with the stations and waterlines of `lines` and the ghost of `parent`, and
 * with the body `selected` in another colour. Those three may be NULL. It is safe in any thread. */
GbScene *gb_hull_scene_new (const GbModel *model, const GbLines *lines, const GbModel *parent,
                            GbFinish finish, const char *selected);

/* For scenes of other things: a box round the whole vessel, and the vessel herself. */
GbBox gb_subject_frame (const GbSubject *subject);
void gb_scene_add_subject (GbScene *scene, const GbSubject *subject, GbFinish finish,
                           const char *selected);

/* Her keel, chines and sheer, for a surface that is coloured by some value. */
void gb_scene_add_outlines (GbScene *scene, const GbLines *lines);
