#include "analysis/building/joint.h"

#include "base/error.h"
#include "base/i18n.h"

/* A puzzle joint is a row of circles that touch, with their centres to either side of its line by
 * turns. In radii: how far to the side they are, and so how far apart along it. */
#define KNOB_OFFSET 0.6
#define KNOB_PITCH 1.6
#define LEAST_KNOB                                                                                 \
  0.015 /* m of radius, which leaves a neck that a 6 mm cutter passes with ease                    \
         */
#define KNOB_POINTS 40

#define SLACK 1e-4 /* m */
#define SCRAP 1e-8 /* m² */

static gboolean
fits_turned (const GbPolyline *ring, double angle, GbVec3 room)
{
  GbVec3 axis = { cos (angle), -sin (angle), 0 };
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < ring->n_points; i++)
    gb_box_include (&box, gb_vec3 (gb_vec3_dot (axis, ring->points[i]),
                                   gb_vec3_cross (axis, ring->points[i]).z, 0));
  return gb_box_size (box).x <= room.x && gb_box_size (box).y <= room.y;
}

double
gb_part_fitting_angle (const GbFlatPart *part, GbVec3 room, gboolean across)
{
  g_autoptr (GPtrArray) rings = gb_region_rings (part->outline);
  for (int degrees = 0; degrees <= (across ? 90 : 20); degrees++)
    for (int sign = 1; sign >= -1; sign -= 2)
      if (fits_turned (rings->pdata[0], gb_radians (sign * degrees), room))
        return gb_radians (sign * degrees);
  return GB_UNSET;
}

static double
knob_radius (const GbFlatPart *part)
{
  return fmax (2 * part->thickness, LEAST_KNOB);
}

/* How far each piece runs past the line of the joint. */
static double
overrun (const GbFlatPart *part, GbJointing how)
{
  if (how.kind == GB_JOINT_PUZZLE)
    return (1 + KNOB_OFFSET) * knob_radius (part);
  return how.kind == GB_JOINT_SCARF ? how.scarf_ratio * part->thickness / 2 : 0;
}

/* Adds knobs up the line at `x`, where the part has room for them all round. */
static void
add_knobs (const GbFlatPart *part, double x, double radius, GArray *path)
{
  g_autoptr (GbRegion) core = gb_region_new_grown (part->outline, -1.4 * radius);
  GbBox box = gb_region_bounds (core);
  GbVec3 line[] = { { x, box.min.y - 1, 0 }, { x, box.max.y + 1, 0 } };
  g_autoptr (GPtrArray) runs = gb_region_clip (core, line, 2);
  double foot = HUGE_VAL;
  double head = -HUGE_VAL;
  double pitch = KNOB_PITCH * radius;
  for (guint i = 0; i < runs->len; i++)
    {
      const GbPolyline *run = runs->pdata[i];
      foot = fmin (foot, fmin (run->points[0].y, run->points[run->n_points - 1].y));
      head = fmax (head, fmax (run->points[0].y, run->points[run->n_points - 1].y));
    }

  guint n = head >= foot ? (guint) ((head - foot) / pitch) + 1 : 0;
  double widest = G_PI - atan2 (KNOB_PITCH / 2, KNOB_OFFSET);
  for (guint k = 0; k < n; k++)
    {
      double side = k % 2 ? -1 : 1;
      GbVec3 centre = { x + side * KNOB_OFFSET * radius,
                        (foot + head) / 2 + (k - (n - 1) / 2.0) * pitch, 0 };
      for (guint i = 0; i <= KNOB_POINTS && gb_region_contains (core, centre); i++)
        {
          double angle = gb_lerp (-widest, widest, (double) i / KNOB_POINTS);
          GbVec3 point = { centre.x + side * radius * cos (angle), centre.y + radius * sin (angle),
                           0 };
          if (i > 0
              || gb_vec3_distance (point, g_array_index (path, GbVec3, path->len - 1)) > SLACK)
            g_array_append_val (path, point);
        }
    }
}

/* All that lies to the left of the joint at `x`. A narrow part gets smaller knobs. */
static GbRegion *
mask_new (const GbFlatPart *part, double x, gboolean puzzle)
{
  GbBox box = gb_region_bounds (part->outline);
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  GbVec3 start[] = { { box.min.x - 1, box.max.y + 1, 0 },
                     { box.min.x - 1, box.min.y - 1, 0 },
                     { x, box.min.y - 1, 0 } };
  g_array_append_vals (path, start, G_N_ELEMENTS (start));
  for (int halvings = 0; puzzle && halvings < 2 && path->len == G_N_ELEMENTS (start); halvings++)
    add_knobs (part, x, ldexp (knob_radius (part), -halvings), path);
  g_array_append_vals (path, &(GbVec3){ x, box.max.y + 1, 0 }, 1);
  return gb_region_new ((gconstpointer) path->data, path->len);
}

/* The pieces to the left of a joint at `x`, and then those to the right. The scarf of the first is
 * planed on the marked face, and that of the second on the back. */
static GPtrArray *
cut_at (const GbFlatPart *part, GbJointing how, double x)
{
  GPtrArray *pieces = gb_flat_parts_new ();
  GbBox box = gb_region_bounds (part->outline);
  double lap = how.kind == GB_JOINT_SCARF ? overrun (part, how) : 0;
  for (int side = -1; side <= 1; side += 2)
    {
      g_autoptr (GbRegion) mask = mask_new (part, x - side * lap, how.kind == GB_JOINT_PUZZLE);
      g_autoptr (GbRegion) kept = gb_region_new_posed (part->outline, (GbPose){ 0 });
      (side < 0 ? gb_region_intersect : gb_region_subtract) (&kept, mask);
      g_autoptr (GPtrArray) regions = gb_region_pieces (kept, SCRAP);
      while (regions->len > 0)
        {
          GbFlatPart *piece =
              gb_flat_part_new_piece (part, part->name, g_ptr_array_steal_index (regions, 0));
          GbVec3 line[] = { { x + side * lap, box.min.y, 0 }, { x + side * lap, box.max.y, 0 } };
          if (lap > 0)
            gb_flat_part_scribe (piece, GB_SCRIBE_SCARF, line, 2,
                                 side < 0 ? _ ("Scarf this face") : _ ("Scarf the back"));
          g_ptr_array_add (pieces, piece);
        }
    }
  return pieces;
}

static GbFlatPart *
turned (const GbFlatPart *part, double angle)
{
  GbFlatPart *copy = gb_flat_part_new_posed (part, part->name, (GbPose){ .angle = angle });
  copy->paired = part->paired;
  return copy;
}

/* Where the next joint goes in a part that reaches from `lo` to `hi`. */
static double
place_joint (double lo, double hi, double room, double past, GbJointPlacing placing)
{
  double stride = room - 2 * past - SLACK;
  double n = fmax (ceil ((hi - lo - 2 * past) / stride), 2);
  double even = lo + past + (hi - lo - 2 * past) / n;
  if (placing == GB_JOINTS_EVEN || hi - lo <= room)
    return even;

  /* The short piece is still long enough to handle. */
  double longest = fmin (stride + past, hi - lo - fmax (0.15 * room, 3 * past));
  longest = fmax (longest, even - lo);
  return placing == GB_JOINTS_FROM_LEFT ? lo + longest : hi - longest;
}

static gboolean
all_fit (const GPtrArray *pieces, GbJointing how)
{
  for (guint i = 0; i < pieces->len; i++)
    if (!gb_is_set (gb_part_fitting_angle (pieces->pdata[i], how.room, how.across)))
      return FALSE;
  return TRUE;
}

/* Across its length if it is too long or that is enough, and otherwise along it. */
static GPtrArray *
cut_once (const GbFlatPart *part, GbJointing how)
{
  GbBox box = gb_region_bounds (part->outline);
  double past = overrun (part, how);
  g_autoptr (GPtrArray) pieces =
      cut_at (part, how, place_joint (box.min.x, box.max.x, how.room.x, past, how.placing));
  if (gb_box_size (box).x > how.room.x || all_fit (pieces, how))
    return g_steal_pointer (&pieces);

  g_autoptr (GbFlatPart) upright = turned (part, -G_PI / 2);
  g_autoptr (GPtrArray) strips =
      cut_at (upright, how, place_joint (box.min.y, box.max.y, how.room.y, past, how.placing));
  g_ptr_array_set_size (pieces, 0);
  for (guint i = 0; i < strips->len; i++)
    g_ptr_array_add (pieces, turned (strips->pdata[i], G_PI / 2));
  return g_steal_pointer (&pieces);
}

static gboolean
divide (const GbFlatPart *part, GbJointing how, GPtrArray *pieces)
{
  if (gb_is_set (gb_part_fitting_angle (part, how.room, how.across)))
    {
      g_ptr_array_add (pieces, turned (part, 0));
      return pieces->len <= GB_MOST_PIECES;
    }
  g_autoptr (GPtrArray) halves = cut_once (part, how);
  for (guint i = 0; i < halves->len; i++)
    if (!divide (halves->pdata[i], how, pieces))
      return FALSE;
  return TRUE;
}

gboolean
gb_part_divide (const GbFlatPart *part, GbJointing how, GPtrArray *pieces, GError **error)
{
  GbVec3 size = gb_box_size (gb_region_bounds (part->outline));
  guint first = pieces->len;
  gboolean fits = gb_is_set (gb_part_fitting_angle (part, how.room, how.across));
  if (!fits && how.kind == GB_JOINT_NONE)
    return gb_blame (error, GB_ERROR_CONFLICT, "nest.joint nest.length nest.width",
                     _ ("%s is %s by %s, which is larger than the sheet. Choose a joint or a "
                        "larger sheet"),
                     part->name, gb_quantity_brief (size.x, GB_LENGTH).text,
                     gb_quantity_brief (size.y, GB_LENGTH).text);
  if (!fits && 6 * overrun (part, how) > fmin (how.room.x, how.room.y))
    return gb_blame (error, GB_ERROR_CONFLICT, "nest.joint nest.length nest.width",
                     _ ("%s needs a joint %s long, which is too much for so small a sheet"),
                     part->name, gb_quantity_brief (2 * overrun (part, how), GB_LENGTH).text);
  if (gb_region_area (part->outline) > GB_MOST_PIECES * how.room.x * how.room.y
      || size.x > GB_MOST_PIECES * how.room.x || !divide (part, how, pieces))
    return gb_blame (error, GB_ERROR_LIMIT, "nest.length nest.width",
                     _ ("With %s there are more than %d pieces to cut. Choose a larger sheet"),
                     part->name, GB_MOST_PIECES);

  for (guint i = first; !fits && i < pieces->len; i++)
    {
      GbFlatPart *piece = pieces->pdata[i];
      g_free (piece->name);
      piece->name = g_strdup_printf ("%s (%u/%u)", part->name, i - first + 1, pieces->len - first);
    }
  return TRUE;
}
