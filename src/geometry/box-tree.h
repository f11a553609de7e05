/* A hierarchy of boxes, to find quickly the few of many things that lie near a place. */
#pragma once

#include "geometry/mesh.h"

typedef struct
{
  GbBox box;
  guint32 first, count; /* the run of `items` that lies within it */
  guint32 child;        /* the first of its two, which come after it in `nodes`; zero for a leaf */
} GbBoxNode;

/* Node 0 is the root. No node lies more than this many levels below it. */
#define GB_BOX_TREE_DEPTH 64

typedef struct
{
  GbBoxNode *nodes;
  guint32 *items; /* the indices of the things */
  guint n_nodes;
} GbBoxTree;

/* Returns TRUE to end the search. */
typedef gboolean (*GbBoxVisit) (guint index, gpointer data);

/* The time is linear in `n`. A thing whose box is empty is left out. */
GbBoxTree *gb_box_tree_new (const GbBox *boxes, guint n);

/* Of the faces of `mesh` that have one of the `roles`. */
GbBoxTree *gb_box_tree_new_for_faces (const GbMesh *mesh, GbRole roles);
void gb_box_tree_free (GbBoxTree *tree);

/* Calls `visit` with the index of each thing whose box overlaps `box`, and perhaps of a few more,
 * until it returns TRUE. Returns whether it did. */
gboolean gb_box_tree_search_box (const GbBoxTree *tree, GbBox box, GbBoxVisit visit, gpointer data);

/* The same, for the boxes that come within `margin` of a segment. */
gboolean gb_box_tree_search (const GbBoxTree *tree, GbVec3 from, GbVec3 to, double margin,
                             GbBoxVisit visit, gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbBoxTree, gb_box_tree_free)
