/* A model of the vessel for printing in 3D. */
#pragma once

#include "base/param.h"
#include "base/progress.h"
#include "geometry/mesh.h"

typedef struct
{
  double scale; /* 1 to this; GB_UNSET is full size */
  double wall;  /* of the model; zero for a solid one */
  int open, half;
  double bed_length, bed_width, bed_height; /* GB_UNSET for no limit */
} GbPrintSettings;

extern const GbParamGroup gb_print_params;

/* Its pieces (GbMesh), each closed and at the model's size. They lie in the vessel's axes, but are
 * drawn apart where it is split. It fails if the wall is too thick or too thin. */
GPtrArray *gb_print_model_new (GbMesh *vessel, const GbPrintSettings *settings,
                               const GbProgress *progress, GError **error);
