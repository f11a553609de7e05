/* The usual 3D picture of a design. */
#pragma once

#include "analysis/lines.h"
#include "app/scene/scene.h"
#include "design/model.h"

/* The hull afloat with its `lines`, and the ghost of `parent` unless that is NULL. It is safe in
 * any thread. */
GbScene *gb_hull_scene_new (const GbModel *model, const GbLines *lines, const GbModel *parent,
                            GbFinish finish);

/* Her keel, chines and sheer, for a surface that is coloured by some value. */
void gb_scene_add_outlines (GbScene *scene, const GbLines *lines);
