/* Parts that are larger than the sheet, divided into pieces that are joined again. */
#pragma once

#include "analysis/building/flat-part.h"

typedef enum
{
  GB_JOINT_SCARF,
  GB_JOINT_PUZZLE,
  GB_JOINT_BUTT,
  GB_JOINT_NONE,
} GbJointKind;

/* Where the joints of a long part go. */
typedef enum
{
  GB_JOINTS_EVEN,
  GB_JOINTS_FROM_LEFT, /* every piece but the last is as long as the sheet allows */
  GB_JOINTS_FROM_RIGHT,
  GB_N_JOINT_PLACINGS,
} GbJointPlacing;

typedef struct
{
  GbJointKind kind;
  double scarf_ratio; /* its length over the thickness */
  GbJointPlacing placing;
  GbVec3 room;     /* the length and width that a piece may take */
  gboolean across; /* a piece may lie across the sheet */
} GbJointing;

#define GB_MOST_PIECES 500

/* The turn that makes the part's box fit the `room`; GB_UNSET if there is none. */
double gb_part_fitting_angle (const GbFlatPart *part, GbVec3 room, gboolean across);

/* Appends to `pieces` a copy of the part or, if it does not fit, its pieces, which stay where they
 * lie in it. It fails, naming the part, if it may not be jointed or there would be more than
 * GB_MOST_PIECES in the list. */
gboolean gb_part_divide (const GbFlatPart *part, GbJointing how, GPtrArray *pieces, GError **error);
