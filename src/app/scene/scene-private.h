/* A scene as its view and renderer see it: batches of triangles, ready to upload. */
#pragma once

#include "app/scene/scene.h"

/* In the order in which they are drawn. */
typedef enum
{
  GB_BATCH_PAINT,
  GB_BATCH_DECK,
  GB_BATCH_ZEBRA,
  GB_BATCH_MAP,
  GB_BATCH_LINES,
  GB_BATCH_GHOST,
  GB_BATCH_GHOST_LINES,
  GB_BATCH_WATER,
  GB_BATCH_KINDS,
} GbBatchKind;

typedef struct
{
  float position[3];  /* from the frame's centre, so that floats keep the detail */
  float direction[3]; /* a surface's normal; a line's tangent, reversed on its other edge */
  guint8 colour[4];
} GbSceneVertex;

typedef struct
{
  GbBatchKind kind;
  GArray *vertices; /* GbSceneVertex */
  GArray *indices;  /* guint32, three for each triangle */
  gboolean mirrored;
  float width; /* of lines, in pixels */
  float draft; /* of paint, above the frame's centre */
} GbBatch;

typedef struct
{
  GbVec3 point;
  char *label;
  GbSceneColour colour;
} GbSceneMark;

struct GbScene
{
  GbBox frame;
  GbVec3 up;
  GbPlane water;   /* all zero if there is none */
  GbMesh *vessel;  /* to pick from, or NULL */
  GbLegend legend; /* its title is NULL if there is none */
  GStringChunk *texts;
  GArray *batches;
  GArray *marks;
};

/* Appends an empty batch, which stays where it is until the next is added. */
GbBatch *gb_scene_add_batch (GbScene *scene, GbBatchKind kind, gboolean mirrored);

GbSceneVertex gb_scene_vertex (const GbScene *scene, GbVec3 point, GbVec3 direction,
                               GbSceneColour colour);

/* Adds the lines to a batch of lines, each as a ribbon that the shader widens. */
void gb_batch_add_lines (GbBatch *batch, const GbScene *scene, const GPtrArray *lines,
                         GbSceneColour colour);
