/* A subdivision surface with creases: Catmull and Clark (1978), with the rules for sharp edges of
 * Hoppe and others (1994). */
#pragma once

#include "geometry/vec.h"

typedef struct
{
  GArray *points;  /* GbVec3 */
  GArray *pinned;  /* guint8, for each point: it is a corner, and does not move */
  GArray *corners; /* guint32: the points of one face after another */
  GArray *starts;  /* guint32: where each face begins in them, and where the last ends */
  GArray *layers;  /* guint32, for each face */
  GHashTable *creases;
} GbCage;

GbCage *gb_cage_new (void);
void gb_cage_free (GbCage *cage);

void gb_cage_add_point (GbCage *cage, GbVec3 point, gboolean pinned);
void gb_cage_add_face (GbCage *cage, const guint32 *corners, guint n, guint32 layer);

/* An edge that has not two faces is a crease without being made one. */
void gb_cage_add_crease (GbCage *cage, guint32 a, guint32 b);

/* Parts every face into four-sided ones, nearer to the smooth surface. */
GbCage *gb_cage_new_divided (const GbCage *cage);

static inline guint
gb_cage_n_faces (const GbCage *cage)
{
  return cage->layers->len;
}

static inline const guint32 *
gb_cage_face (const GbCage *cage, guint face, guint *n)
{
  const guint32 *start = &g_array_index (cage->starts, guint32, face);
  *n = start[1] - start[0];
  return &g_array_index (cage->corners, guint32, start[0]);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCage, gb_cage_free)
