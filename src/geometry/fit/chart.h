/* Spreads the port shell of a mesh over the unit square, so that a surface can be fitted to it. As
 * on a strake, u runs forward and v from the keel to the sheer. */
#pragma once

#include "geometry/hull.h"

typedef struct
{
  GbMesh *mesh;   /* the shell */
  double *at[2];  /* u and v of each of its vertices */
  GArray *rim[4]; /* for each GbSide, its vertices (guint32) in order */
  gboolean on_centre[4];
  GArray *chines; /* the rising v (double) along which each one runs */
} GbChart;

/* Fails with GB_ERROR_METHOD unless the shell is one sheet that runs along the centreplane. */
GbChart *gb_chart_new (const GbHull *hull, GError **error);
void gb_chart_free (GbChart *chart);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbChart, gb_chart_free)
