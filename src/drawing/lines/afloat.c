#include "drawing/lines/afloat.h"

#include "geometry/cut.h"

#define STATIONS 11

/* The drawing's x is `right` · point, and its y the height above the water. */
typedef struct
{
  GbDrawing *drawing;
  GbVec3 right;
  GbPlane water;
} View;

void
gb_afloat_centres (const GbFloating *at, GbCentre out[3])
{
  GbVec3 metacentre =
      gb_vec3_add_scaled (at->wet.centroid, at->water.normal, at->wet.it / at->wet.volume);
  out[0] = (GbCentre){ "G", GB_INK_BAD, at->gravity };
  out[1] = (GbCentre){ "B", GB_INK_WATER, at->wet.centroid };
  out[2] = (GbCentre){ "M", GB_INK_GOOD, metacentre };
}

static GbPoint
project (View view, GbVec3 point)
{
  return gb_point (gb_vec3_dot (view.right, point), gb_plane_height (view.water, point));
}

static void
add_lines (View view, GbPen pen, const GPtrArray *lines, gboolean mirrored)
{
  for (guint i = 0; i < lines->len; i++)
    {
      const GbPolyline *line = lines->pdata[i];
      g_autofree GbPoint *points = g_new (GbPoint, line->n_points);
      for (int mirror = FALSE; mirror <= mirrored; mirror++)
        {
          for (guint k = 0; k < line->n_points; k++)
            points[k] = project (view, mirror ? gb_vec3_mirror (line->points[k]) : line->points[k]);
          gb_drawing_add_curve (view.drawing, pen, points, line->n_points);
        }
    }
}

static void
add_seams (View view, const GbHull *hull, GbPen pen)
{
  g_autoptr (GPtrArray) seams = gb_polylines_new ();
  for (guint i = 0; i < hull->seams->len; i++)
    g_ptr_array_add (seams, gb_hull_seam_line (hull, gb_hull_seam (hull, i)));
  add_lines (view, pen, seams, TRUE);
}

/* The water and the centres are drawn into `frame`, and do not enlarge it. */
static void
add_water_and_centres (View view, GbRect frame, const GbFloating *at)
{
  double wide = 20 * gb_rect_size (frame).x;
  const GbPoint sea[] = { { frame.min.x - wide, 0 },
                          { frame.max.x + wide, 0 },
                          { frame.max.x + wide, -wide },
                          { frame.min.x - wide, -wide } };
  gb_drawing_add_fill (view.drawing, GB_PEN (.ink = GB_INK_WATER, .fade = 0.87), sea,
                       G_N_ELEMENTS (sea));
  gb_drawing_add_line (view.drawing, GB_PEN (.ink = GB_INK_WATER, .weight = GB_WEIGHT_MEDIUM),
                       sea[0], sea[1]);

  GbCentre centres[3];
  gb_afloat_centres (at, centres);
  gb_drawing_add_line (view.drawing, GB_PEN (.ink = GB_INK_WATER, .dash = GB_DASH_DASHED),
                       project (view, centres[1].point), project (view, centres[2].point));
  for (guint i = 0; i < G_N_ELEMENTS (centres); i++)
    {
      GbPoint point = project (view, centres[i].point);
      gb_drawing_add_mark (view.drawing, GB_PEN (.ink = centres[i].ink, .weight = GB_WEIGHT_MEDIUM),
                           i == 0 ? GB_MARK_CENTROID : GB_MARK_DOT, point);
      gb_drawing_add_label (view.drawing,
                            GB_LETTERING (.ink = centres[i].ink, .font = GB_FONT_BOLD,
                                          .place = i == 0 ? GB_PLACE_LEFT : GB_PLACE_RIGHT),
                            point, i == 0 ? "G  " : centres[i].label); /* its mark is wide */
    }
  view.drawing->bounds = frame;
}

GbDrawing *
gb_afloat_section_new (const GbSubject *subject, const GbFloating *at, GbUnits units)
{
  View view = { gb_drawing_new (NULL, units), gb_vec3_scale (at->wet.across, -1), at->water };
  const GbMesh *mesh = gb_subject_mesh (subject);
  GbBox bounds = gb_mesh_bounds (mesh);
  double places[STATIONS];
  for (guint i = 0; i < STATIONS; i++)
    places[i] = gb_lerp (bounds.min.x, bounds.max.x, (i + 0.5) / STATIONS);

  GbCutter cutter = { .normal = { 1, 0, 0 }, .roles = GB_ROLE_ANY };
  g_autoptr (GPtrArray) stations = gb_cut_many (mesh, cutter, places, STATIONS);
  g_autoptr (GPtrArray) through_b = gb_cut (mesh, cutter, at->wet.centroid.x);
  for (guint i = 0; i < STATIONS; i++)
    add_lines (view, GB_PEN (.ink = GB_INK_STATION, .weight = GB_WEIGHT_HAIR, .fade = 0.6),
               stations->pdata[i], FALSE);
  add_lines (view, GB_PEN (.weight = GB_WEIGHT_BOLD), through_b, FALSE);

  GbPoint g = project (view, at->gravity);
  gb_drawing_add_line (view.drawing, GB_PEN (.ink = GB_INK_BAD, .weight = GB_WEIGHT_BOLD), g,
                       gb_point (project (view, at->wet.centroid).x, g.y));

  /* One frame holds her at every heel, so that the scale stays as she rolls. */
  GbVec3 size = gb_box_size (bounds);
  GbPoint centre = project (view, gb_box_centre (bounds));
  double radius = hypot (size.y, size.z) / 2;
  GbRect frame = { { centre.x - radius, centre.y - radius },
                   { centre.x + radius, centre.y + radius } };
  add_water_and_centres (view, frame, at);
  return view.drawing;
}

GbDrawing *
gb_afloat_profile_new (const GbSubject *subject, const GbFloating *at, GbUnits units)
{
  View view = { gb_drawing_new (NULL, units), at->wet.along, at->water };
  g_autoptr (GPtrArray) profile =
      gb_cut (gb_subject_mesh (subject),
              (GbCutter){ .normal = { 0, 1, 0 }, .roles = GB_ROLE_ANY, .port_only = TRUE }, 0);
  add_seams (view, subject->hull, GB_PEN (.ink = GB_INK_DIM));
  add_lines (view, GB_PEN (.weight = GB_WEIGHT_MEDIUM), profile, FALSE);
  add_water_and_centres (view, view.drawing->bounds, at);
  return view.drawing;
}
