#include "analysis/building/moulds.h"

#include "analysis/building/girth.h"
#include "analysis/building/panel-parts.h"
#include "analysis/offsets.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/cut.h"
#include "geometry/inset.h"
#include "geometry/nearest.h"

#define ON_CENTRELINE 1e-3 /* m */
#define BEVELS 4           /* on a section without chines */
#define TICK 0.03          /* of the hull's depth */
#define FOREFOOT 0.03      /* of the Lpp: the stem mould starts at least so far aft of the FP */
#define SCRAP 1e-3         /* of the square of her depth */

/* clang-format off */
static const GbParam params[] = {
  { .name = "mould.spacing", .label = N_ ("Moulds every"), .quantity = GB_LENGTH,
    .help = N_ ("From station 0; unless it or a list of stations is given, there are about ten, on stations"),
    .offset = offsetof (GbMouldSettings, spacing), .optional = TRUE, .min = 0.01, .max = 100, .lo = 0.03, .hi = 0.25, .per = "loa" },
  { .name = "mould.datum", .label = N_ ("Strongback height"), .quantity = GB_LENGTH,
    .help = N_ ("Every mould runs up to it, for building upside down; unless it is given, a little above the sheer"),
    .offset = offsetof (GbMouldSettings, datum), .optional = TRUE, .min = -1000, .max = 1000, .lo = 1, .hi = 2, .per = "depth" },
  { .name = "mould.web", .label = N_ ("Width of frames"), .quantity = GB_THICKNESS,
    .help = N_ ("The middle is cut out to leave this much all round; unless it is given, moulds are solid"),
    .offset = offsetof (GbMouldSettings, web), .optional = TRUE, .min = 0.002, .max = 5, .lo = 0.03, .hi = 0.3 },
  { .name = "mould.thickness", .label = N_ ("Mould thickness"), .quantity = GB_THICKNESS,
    .help = N_ ("Of the sheet that they are cut from"),
    .offset = offsetof (GbMouldSettings, thickness), .fallback = 0.012, .min = 0.0005, .max = 0.2, .lo = 0.004, .hi = 0.025 },
  { .name = "mould.logs", .label = N_ ("Notch at the seams"), .quantity = GB_FLAG,
    .help = N_ ("For a keelson of twice the notch’s width, a log above each chine, and a sheer clamp"),
    .offset = offsetof (GbMouldSettings, logs), .max = 1 },
  { .name = "mould.stringers", .label = N_ ("Stringers a side"), .quantity = GB_COUNT,
    .help = N_ ("Their notches divide the girth evenly; on a hull with chines, that of each strake"),
    .offset = offsetof (GbMouldSettings, stringers), .min = 0, .max = 60, .lo = 0, .hi = 10 },
  { .name = "mould.notch_width", .label = N_ ("Notch width"), .quantity = GB_THICKNESS,
    .help = N_ ("Along the edge of the mould"),
    .offset = offsetof (GbMouldSettings, notch_width), .fallback = 0.035, .min = 0.001, .max = 1, .lo = 0.01, .hi = 0.1 },
  { .name = "mould.notch_depth", .label = N_ ("Notch depth"), .quantity = GB_THICKNESS,
    .help = N_ ("Square to the edge of the mould"),
    .offset = offsetof (GbMouldSettings, notch_depth), .fallback = 0.018, .min = 0.001, .max = 1, .lo = 0.005, .hi = 0.08 },
};
/* clang-format on */

const GbParamGroup gb_mould_params = { .label = N_ ("Moulds"),
                                       .page = "moulds",
                                       GB_PARAMS (params) };

typedef struct
{
  GbMoulds *moulds;
  const GbMouldSettings *settings;
  const GbLines *lines;
  const GbNearest *shell;
  double depth; /* of the hull */
  GPtrArray *warnings;
} Loft;

/* The line as the view shows it. */
static GbPolyline *
project (const GbPolyline *line, GbView view)
{
  GbPolyline *flat = gb_polyline_new (NULL, line->n_points);
  for (guint i = 0; i < line->n_points; i++)
    flat->points[i] = gb_vec3 (view == GB_VIEW_BODY ? line->points[i].y : line->points[i].x,
                               line->points[i].z, 0);
  return flat;
}

static GbVec3
last_point (const GbPolyline *line)
{
  return line->points[line->n_points - 1];
}

/* What lies between an edge and the datum. An end that is near the centreline is carried to it. */
static GbRegion *
close_up (const GbPolyline *edge, double datum, gboolean to_centreline)
{
  g_autoptr (GArray) ring = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_array_append_vals (ring, edge->points, edge->n_points);
  GbVec3 ends[] = { last_point (edge), edge->points[0] };
  for (guint i = 0; i < 2 && to_centreline; i++)
    ends[i].x = ends[i].x < ON_CENTRELINE ? 0 : ends[i].x;

  GbVec3 top[] = { ends[0], { ends[0].x, datum, 0 }, { ends[1].x, datum, 0 }, ends[1] };
  if (to_centreline && ends[0].x == ends[1].x)
    top[1] = top[2] = ends[0];
  g_array_append_vals (ring, top, G_N_ELEMENTS (top));
  return gb_region_new ((gconstpointer) ring->data, ring->len);
}

static GbVec3
inward_between (GbVec3 from, GbVec3 to)
{
  GbVec3 along = gb_vec3_unit (gb_vec3_sub (to, from));
  return gb_vec3 (-along.y, along.x, 0);
}

/* From `girth` up the edge. One that starts at a corner runs out past it. */
static void
cut_notch (const Loft *loft, GbRegion **half, const GbPolyline *edge, double girth,
           gboolean at_corner)
{
  double depth = loft->settings->notch_depth;
  GbVec3 from = gb_girth_point (edge, girth);
  GbVec3 to = gb_girth_point (edge, girth + loft->settings->notch_width);
  GbVec3 in = gb_vec3_scale (inward_between (from, to), depth);
  if (at_corner)
    from = gb_vec3_add_scaled (from, gb_vec3_unit (gb_vec3_sub (from, to)), 2 * depth);
  GbVec3 corners[] = { gb_vec3_sub (from, in), gb_vec3_sub (to, in), gb_vec3_add (to, in),
                       gb_vec3_add (from, in) };
  g_autoptr (GbRegion) notch = gb_region_new (corners, G_N_ELEMENTS (corners));
  gb_region_subtract (half, notch);
}

/* The rising girths of the edge's ends and of the chines between them. */
static GArray *
find_seams (const Loft *loft, const GbLine *station, const GbPolyline *edge)
{
  GArray *seams = g_array_new (FALSE, FALSE, sizeof (double));
  double length = gb_polyline_length (edge);
  g_array_append_vals (seams, &(double){ 0 }, 1);
  for (guint i = 0; i < loft->lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (loft->lines, i);
      if (line->kind != GB_LINE_CHINE)
        continue;
      GbVec3 at = { gb_offset_seam_breadth (loft->lines->grid, station, line),
                    gb_offset_seam_height (loft->lines->grid, station, line), 0 };
      double girth = gb_girth_to (edge, at);
      if (girth > g_array_index (seams, double, seams->len - 1) + ON_CENTRELINE
          && girth < length - ON_CENTRELINE)
        g_array_append_val (seams, girth);
    }
  return g_array_append_val (seams, length);
}

static void
cut_notches (const Loft *loft, GbRegion **half, const GbPolyline *edge, const GArray *seams)
{
  const GbMouldSettings *settings = loft->settings;
  const double *at = (gconstpointer) seams->data;
  double width = settings->notch_width;
  for (guint i = 0; i + 1 < seams->len; i++)
    {
      double girth = at[i + 1] - at[i];
      for (int k = 1; k <= settings->stringers && girth > 1.5 * width * (settings->stringers + 1);
           k++)
        cut_notch (loft, half, edge, at[i] + girth * k / (settings->stringers + 1) - width / 2,
                   FALSE);
      if (settings->logs && i > 0)
        cut_notch (loft, half, edge, at[i], TRUE);
    }
  if (!settings->logs)
    return;

  cut_notch (loft, half, edge, at[seams->len - 1] - width, FALSE);
  GbVec3 keel = edge->points[0];
  g_autoptr (GbRegion) keelson =
      gb_region_new_box (gb_vec3 (-width, keel.y - settings->notch_depth, 0),
                         gb_vec3 (width, keel.y + settings->notch_depth, 0));
  if (keel.x < ON_CENTRELINE)
    gb_region_subtract (half, keelson);
}

/* The bevel is the angle between the shell and the fore-and-aft line, square to the edge. On the
 * stem mould it is that between the shell and the centreplane. */
static void
mark_bevel (const Loft *loft, GbFlatPart *part, const GbPolyline *edge, double girth, double x)
{
  GbVec3 at = gb_girth_point (edge, girth);
  GbVec3 in = inward_between (gb_girth_point (edge, girth - ON_CENTRELINE),
                              gb_girth_point (edge, girth + ON_CENTRELINE));
  GbVec3 point = gb_is_set (x) ? gb_vec3 (x, at.x, at.y) : gb_vec3 (at.x, 0, at.y);
  GbVec3 probe = gb_is_set (x) ? point : gb_vec3 (at.x, 1e-3 * loft->depth, at.y);
  GbVec3 normal = gb_nearest_find (loft->shell, probe).normal;
  double angle = gb_degrees (gb_is_set (x) ? asin (normal.x) : acos (fmin (fabs (normal.y), 1)));
  gboolean square = fabs (angle) < 0.5;
  g_autofree char *text = g_strdup_printf (!gb_is_set (x) || square ? "%s°"
                                           : angle > 0              ? _ ("%s° F")
                                                                    : _ ("%s° A"),
                                           gb_number_fixed (fabs (angle), 0).text);
  GbVec3 tick[] = { at, gb_vec3_add_scaled (at, in, TICK * loft->depth) };
  guint before = part->scribes->len;
  gb_flat_part_scribe (part, GB_SCRIBE_BEVEL, tick, 2, text);
  if (part->scribes->len == before && !gb_region_contains (part->outline, tick[1]))
    return;

  GbTable *table = loft->moulds->bevels;
  guint row = gb_table_add_numbers (
      table, (double[]){ GB_UNSET, point.x, point.y, point.z, fabs (angle), GB_UNSET });
  gb_table_set_text (table, row, 0, part->name);
  gb_table_set_text (table, row, 5,
                     !gb_is_set (x) ? _ ("each side")
                     : square       ? NULL
                     : angle > 0    ? _ ("forward")
                                    : _ ("aft"));
}

static void
mark_level (GbFlatPart *part, GbScribeKind kind, double z, const char *text)
{
  GbBox box = gb_region_bounds (part->outline);
  gb_flat_part_scribe (part, kind, (GbVec3[]){ { box.min.x, z, 0 }, { box.max.x, z, 0 } }, 2, text);
}

static void
mark_levels (const Loft *loft, GbFlatPart *part, double sheer)
{
  mark_level (part, GB_SCRIBE_WATERLINE, loft->lines->grid->draft, _ ("DWL"));
  mark_level (part, GB_SCRIBE_SHEER, sheer, _ ("Sheer"));
  mark_level (part, GB_SCRIBE_DATUM, loft->moulds->datum, _ ("Strongback"));
}

static void
mark_mould (const Loft *loft, GbFlatPart *part, const GbLine *station)
{
  GbBox box = gb_region_bounds (part->outline);
  GbVec3 sheer;
  double centre = box.min.x > 0 ? loft->lines->grid->centre : 0;
  gb_line_furthest (station, gb_vec3 (0, 0, 1), &sheer);
  mark_levels (loft, part, sheer.z);
  double datum = loft->moulds->datum;
  guint row = gb_table_add_numbers (
      loft->moulds->places, (double[]){ GB_UNSET, station->at, datum, datum - sheer.z,
                                        datum - loft->lines->grid->draft, datum - box.min.y });
  gb_table_set_text (loft->moulds->places, row, 0, part->name);
  gb_flat_part_scribe (part, GB_SCRIBE_CENTRELINE,
                       (GbVec3[]){ { centre, box.min.y, 0 }, { centre, box.max.y, 0 } }, 2,
                       _ ("CL"));

  for (guint i = 0; i < station->pieces->len; i++)
    {
      g_autoptr (GbPolyline) edge = project (station->pieces->pdata[i], GB_VIEW_BODY);
      g_autoptr (GArray) seams = find_seams (loft, station, edge);
      const double *at = (gconstpointer) seams->data;
      for (guint k = 0; k + 1 < seams->len; k++)
        {
          double share = (at[k + 1] - at[k]) / at[seams->len - 1];
          guint n = (guint) lround (fmin (BEVELS * share, (at[k + 1] - at[k]) / loft->depth * 6));
          for (guint m = 0; m < n; m++)
            mark_bevel (loft, part, edge, gb_lerp (at[k], at[k + 1], (m + 0.5) / n), station->at);
        }
    }
}

static GbRegion *
section_new (const Loft *loft, const GbLine *station, gboolean notched)
{
  g_autoptr (GbRegion) half = gb_region_new (NULL, 0);
  for (guint i = 0; i < station->pieces->len; i++)
    {
      g_autoptr (GbPolyline) edge = project (station->pieces->pdata[i], GB_VIEW_BODY);
      g_autoptr (GArray) seams = find_seams (loft, station, edge);
      g_autoptr (GbRegion) region = close_up (edge, loft->moulds->datum, TRUE);
      if (notched)
        cut_notches (loft, &region, edge, seams);
      gb_region_add (&half, region);
    }

  /* The turn of a half circle would not keep the centreline exact. */
  g_autoptr (GPtrArray) rings = gb_region_rings (half);
  for (guint i = 0; i < rings->len; i++)
    {
      GbPolyline *ring = rings->pdata[i];
      for (guint k = 0; k < ring->n_points; k++)
        ring->points[k].x = -ring->points[k].x;
      g_autoptr (GbRegion) mirrored = gb_region_new (ring->points, ring->n_points);
      gb_region_add (&half, mirrored);
    }
  return g_steal_pointer (&half);
}

/* Returns whether there was anything to cut. */
static gboolean
add_mould (const Loft *loft, const GbLine *station)
{
  g_autoptr (GbRegion) section = section_new (loft, station, TRUE);
  if (gb_is_set (loft->settings->web))
    {
      g_autoptr (GbRegion) plain = section_new (loft, station, FALSE);
      g_autoptr (GbRegion) middle = gb_region_new_grown (plain, -loft->settings->web);
      gb_region_subtract (&section, middle);
    }

  g_autoptr (GPtrArray) pieces = gb_region_pieces (section, SCRAP * loft->depth * loft->depth);
  guint count = 0;
  while (pieces->len > 0)
    {
      g_autoptr (GbRegion) outline = g_ptr_array_steal_index (pieces, 0);
      GbBox box = gb_region_bounds (outline);
      if (box.max.x <= 0)
        continue;
      const char suffix[] = { count > 0 ? (char) ('a' + count % 26) : '\0', '\0' };
      g_autofree char *name = g_strdup_printf (
          _ ("Mould %s%s"), gb_grid_station_name (loft->lines->grid, station->at).text, suffix);
      GbFlatPart *part =
          gb_flat_part_new (name, g_steal_pointer (&outline), loft->settings->thickness);
      part->paired = box.min.x > 0;
      mark_mould (loft, part, station);
      g_ptr_array_add (loft->moulds->parts, part);
      count++;
    }
  return count > 0;
}

/* The profile inside the skin, from the station at `x` to the stemhead; NULL if there is none. */
static GbPolyline *
cut_stem (const GbHull *hull, double centre, double skin, double x)
{
  g_autoptr (GbHull) inset = skin > 0 ? gb_hull_new_inset (hull, skin) : NULL;
  g_autoptr (GPtrArray) pieces =
      gb_cut ((inset ? inset : hull)->mesh, (GbCutter){ { 0, 1, 0 }, GB_ROLE_SHELL, TRUE }, centre);
  g_autoptr (GPtrArray) lists = g_ptr_array_new ();
  g_autoptr (GPtrArray) ahead = gb_polylines_new ();
  g_ptr_array_add (lists, pieces);
  if (inset)
    gb_inset_trim (hull, skin, lists);
  for (guint i = 0; i < pieces->len; i++)
    gb_polyline_clip (pieces->pdata[i], (GbPlane){ { 1, 0, 0 }, x }, ahead);

  const GbPolyline *longest = NULL;
  for (guint i = 0; i < ahead->len; i++)
    if (!longest || gb_polyline_length (ahead->pdata[i]) > gb_polyline_length (longest))
      longest = ahead->pdata[i];
  GbPolyline *edge = longest ? project (longest, GB_VIEW_PROFILE) : NULL;
  for (guint i = 0; edge && last_point (longest).z < longest->points[0].z && i < edge->n_points;
       i++)
    {
      GbVec3 point = longest->points[edge->n_points - 1 - i];
      edge->points[i] = gb_vec3 (point.x, point.z, 0);
    }
  return edge;
}

static void
add_stem (const Loft *loft, const GbHull *hull, double skin, double x)
{
  g_autoptr (GbPolyline) edge = cut_stem (hull, loft->lines->grid->centre, skin, x);
  g_autoptr (GbRegion) outline = edge ? close_up (edge, loft->moulds->datum, FALSE) : NULL;
  g_autoptr (GPtrArray) pieces =
      outline ? gb_region_pieces (outline, gb_region_area (outline) / 2) : NULL;
  if (!pieces || pieces->len == 0)
    {
      gb_warn (loft->warnings, _ ("There is no room for a stem mould forward of the last mould."));
      return;
    }

  GbFlatPart *part = gb_flat_part_new (_ ("Stem mould"), g_ptr_array_steal_index (pieces, 0),
                                       loft->settings->thickness);
  part->paired = loft->lines->grid->centre > 0;
  mark_levels (loft, part, last_point (edge).y);
  const GbGrid *grid = loft->lines->grid;
  for (guint i = 0; i < grid->stations->len; i++)
    {
      double at = g_array_index (grid->stations, double, i);
      GbVec3 line[] = { { at, hull->bounds.min.z, 0 }, { at, loft->moulds->datum, 0 } };
      if (at >= x)
        gb_flat_part_scribe (part, GB_SCRIBE_STATION, line, 2,
                             gb_grid_station_name (grid, at).text);
    }
  for (guint i = 0; i < BEVELS; i++)
    mark_bevel (loft, part, edge, gb_polyline_length (edge) * (i + 0.5) / BEVELS, GB_UNSET);
  g_ptr_array_add (loft->moulds->parts, part);
}

/* Moulds stand between `aft` and `forward`, clear of the transoms. */
static void
find_room (const GbHull *hull, const GbPanels *panels, double *aft, double *forward)
{
  *aft = hull->bounds.min.x;
  *forward = hull->bounds.max.x;
  for (guint i = 0; i < panels->panels->len; i++)
    {
      const GbFlatPanel *p = gb_panels_at (panels, i);
      GbBox box = p->panel->bounds;
      double quarter = gb_box_size (hull->bounds).x / 4;
      if (p->transom && box.max.x < hull->bounds.min.x + quarter)
        *aft = fmax (*aft, box.max.x);
      else if (p->transom && box.min.x > hull->bounds.max.x - quarter)
        *forward = fmin (*forward, box.min.x);
    }
}

static GbTable *
place_table_new (void)
{
  GbTable *table = gb_table_new (_ ("Setting up"));
  gb_table_add_column (table, "name", _ ("Part"), GB_TEXT);
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "datum", _ ("Strongback z"), GB_LENGTH);
  gb_table_add_column (table, "to_sheer", _ ("From it to the sheer"), GB_LENGTH);
  gb_table_add_column (table, "to_waterline", _ ("To the DWL"), GB_LENGTH);
  gb_table_add_column (table, "to_keel", _ ("To the keel"), GB_LENGTH);
  return table;
}

static GbTable *
bevel_table_new (void)
{
  GbTable *table = gb_table_new (_ ("Bevels"));
  gb_table_add_column (table, "name", _ ("Part"), GB_TEXT);
  gb_table_add_column (table, "x", "x", GB_LENGTH);
  gb_table_add_column (table, "y", "y", GB_LENGTH);
  gb_table_add_column (table, "z", "z", GB_LENGTH);
  gb_table_add_column (table, "bevel", _ ("Bevel"), GB_ANGLE);
  gb_table_add_column (table, "narrows", _ ("Hull narrows"), GB_TEXT);
  return table;
}

static gboolean
settle_datum (const GbLines *lines, const GbMouldSettings *settings, double *datum, GError **error)
{
  double top = -HUGE_VAL;
  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      GbVec3 head;
      if ((line->kind == GB_LINE_STATION || line->kind == GB_LINE_SHEER)
          && gb_line_furthest (line, gb_vec3 (0, 0, 1), &head))
        top = fmax (top, head.z);
    }
  double step = gb_number_round_step (0.04 * gb_box_size (lines->bounds).z);
  *datum = gb_is_set (settings->datum) ? settings->datum : step * ceil (top / step + 1);
  if (*datum < top)
    return gb_blame (error, GB_ERROR_VALUE, "mould.datum",
                     _ ("The strongback must clear the sheer, which rises to %s"),
                     gb_quantity_brief (top, GB_LENGTH).text);
  if (settings->web <= 1.2 * settings->notch_depth && (settings->logs || settings->stringers > 0))
    return gb_blame (error, GB_ERROR_CONFLICT, "mould.web mould.notch_depth",
                     _ ("Notches this deep would cut through the frames"));
  return TRUE;
}

GbMoulds *
gb_moulds_new (GbHull *hull, GbGrid *grid, double skin, const GbMouldSettings *settings,
               GPtrArray *warnings, GError **error)
{
  g_autoptr (GbPanels) ends = gb_panels_new_transoms (hull, error);
  g_autoptr (GbHull) fine = gb_hull_new_true (hull);
  g_autoptr (GbLines) lines = gb_offsets_cut (fine, grid, skin);
  g_autoptr (GbNearest) shell = gb_nearest_new (hull->mesh, GB_ROLE_SHELL);
  g_autoptr (GbMoulds) moulds = g_new0 (GbMoulds, 1);
  moulds->parts = gb_flat_parts_new ();
  moulds->places = place_table_new ();
  moulds->bevels = bevel_table_new ();
  if (!ends || !settle_datum (lines, settings, &moulds->datum, error))
    return NULL;

  Loft loft = { moulds, settings, lines, shell, gb_box_size (hull->bounds).z, warnings };
  double aft;
  double forward;
  double last = GB_UNSET;
  find_room (hull, ends, &aft, &forward);
  for (guint i = 0; i < lines->lines->len && shell; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      if (line->kind != GB_LINE_STATION)
        continue;
      if (line->at > aft + ON_CENTRELINE && line->at < forward - ON_CENTRELINE
          && add_mould (&loft, line))
        last =
            gb_is_set (last) && line->at > gb_lerp (grid->fp, grid->ap, FOREFOOT) ? last : line->at;
      else if (grid->listed)
        gb_warn (warnings, _ ("There is no mould at x = %s, where the hull has no whole section."),
                 gb_quantity_brief (line->at, GB_LENGTH).text);
    }
  if (!gb_is_set (last))
    {
      gb_error_set (error, GB_ERROR_VALUE, "mould.spacing export.stations",
                    _ ("No mould lies between the ends of the hull, from x = %s to %s"),
                    gb_quantity_brief (aft, GB_LENGTH).text,
                    gb_quantity_brief (forward, GB_LENGTH).text);
      return NULL;
    }

  if (forward == hull->bounds.max.x)
    add_stem (&loft, fine, skin, last);
  for (guint i = 0; i < ends->panels->len; i++)
    {
      g_autoptr (GbFlatPart) part = gb_panel_part_new_within (ends, i, skin, grid);
      g_autoptr (GPtrArray) pieces = gb_region_pieces (part->outline, 0);
      part->thickness = settings->thickness;
      moulds->n_transoms += pieces->len == 1;
      if (pieces->len == 1)
        g_ptr_array_add (moulds->parts, g_steal_pointer (&part));
    }
  return g_steal_pointer (&moulds);
}

void
gb_moulds_free (GbMoulds *moulds)
{
  g_ptr_array_unref (moulds->parts);
  gb_table_free (moulds->places);
  gb_table_free (moulds->bevels);
  g_free (moulds);
}
