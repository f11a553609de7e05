/* What the Panels, Moulds and Nest pages show, made on a worker. */
#pragma once

#include "app/export/export-task.h"
#include "app/scene/scene.h"
#include "base/table.h"

/* Whatever a page lacks is NULL. */
typedef struct
{
  GbUnits units;
  GbDrawing *drawing;
  GbScene *scene;
  GbTable *list;
  GPtrArray *details; /* a GbTable for each row of the list, or one for them all */
  char *summary;
  GPtrArray *warnings;
  gboolean undeveloped; /* some strake would be the better for a develop edit */
} GbPartsViews;

/* For GbWork.run: each takes a GbExportTask. */
gpointer gb_parts_views_of_panels (gpointer input, const GbProgress *progress, GError **error);
gpointer gb_parts_views_of_moulds (gpointer input, const GbProgress *progress, GError **error);
gpointer gb_parts_views_of_nest (gpointer input, const GbProgress *progress, GError **error);
void gb_parts_views_free (GbPartsViews *views);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbPartsViews, gb_parts_views_free)
