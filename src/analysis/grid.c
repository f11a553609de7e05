#include "analysis/grid.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

/* A line this share of a spacing beyond the hull still touches it. */
#define SLACK 1e-6

/* Appends origin + k spacing, for each whole k that puts it between `lo` and `hi`. */
static void
add_series (GArray *places, double origin, double spacing, double lo, double hi)
{
  double first = ceil ((lo - origin) / spacing - SLACK);
  double count = floor ((hi - origin) / spacing + SLACK) - first + 1;
  for (guint k = 0; k < count; k++)
    {
      double place = origin + (first + k) * spacing;
      g_array_append_val (places, place);
    }
}

/* Appends `n` places that divide the way from `lo` to `hi` evenly, without the ends. */
static void
add_between (GArray *places, double lo, double hi, int n)
{
  for (int k = 1; k <= n; k++)
    {
      double place = gb_lerp (lo, hi, (double) k / (n + 1));
      g_array_append_val (places, place);
    }
}

static double
limit_spacing (double spacing, double extent, GPtrArray *warnings)
{
  if (extent / spacing <= GB_GRID_LIMIT)
    return spacing;
  double wider = spacing * ceil (extent / spacing / GB_GRID_LIMIT);
  gb_warn (warnings, _ ("A spacing of %s would give more than %d lines, so they are %s apart"),
           gb_quantity_brief (spacing, GB_LENGTH).text, GB_GRID_LIMIT,
           gb_quantity_brief (wider, GB_LENGTH).text);
  return wider;
}

/* How near the centreplane the port side comes, and how far from it, below `level`. */
static void
find_breadths (const GbMesh *mesh, double level, double *inner, double *outer)
{
  *inner = HUGE_VAL;
  *outer = 0;
  guint n = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  for (guint t = 0; t<n && * inner> 0; t++)
    {
      GbBox box = gb_box_empty ();
      for (guint k = 0; k < 3; k++)
        gb_box_include (&box, mesh->vertices[mesh->triangles[t].v[k]]);
      if (box.max.y <= 0 || box.min.z > level)
        continue;
      *inner = MIN (*inner, MAX (box.min.y, 0));
      *outer = MAX (*outer, box.max.y);
    }
}

/* The middle of the lowest part of the port side. */
static double
find_keel (const GbHull *hull)
{
  double level = gb_lerp (hull->bounds.min.z, hull->bounds.max.z, 1e-6);
  GbBox lowest = gb_box_empty ();
  for (guint i = 0; i < hull->mesh->n_vertices; i++)
    if (hull->mesh->vertices[i].z <= level && hull->mesh->vertices[i].y > 0)
      gb_box_include (&lowest, hull->mesh->vertices[i]);
  return gb_box_centre (lowest).y;
}

/* A multihull is one whose wet part is clear of the centreplane. Its own centreline is its
 * keel, unless that is at one side. */
static double
find_centre (const GbHull *hull, double draft)
{
  double inner;
  double outer;
  find_breadths (hull->mesh, gb_lerp (hull->bounds.min.z, fmin (draft, hull->bounds.max.z), 0.9),
                 &inner, &outer);
  if (!(outer > inner && inner > 1e-3 * outer))
    return 0;
  double keel = find_keel (hull);
  return fabs (keel - (inner + outer) / 2) < 0.2 * (outer - inner) ? keel : (inner + outer) / 2;
}

void
gb_grid_add_part_stations (GbGrid *grid, GbBox box, double share, double from)
{
  double first = floor ((box.min.x - grid->origin) / grid->spacing) + share;
  for (guint k = 0; grid->origin + (first + k) * grid->spacing < box.max.x; k++)
    {
      double x = grid->origin + (first + k) * grid->spacing;
      if (x > box.min.x && fabs (x - grid->middle) > from * (grid->middle - grid->origin))
        gb_places_insert (grid->stations, x, 0.1 * grid->spacing);
    }
}

void
gb_grid_use_frames (GbGrid *grid, GbBox box, guint step, GPtrArray *warnings)
{
  double first = gb_framing_number (&grid->framing, box.min.x);
  double last = gb_framing_number (&grid->framing, box.max.x);
  double stride = step * ceil ((last - first) / step / GB_GRID_LIMIT);
  if (stride > step)
    gb_warn (warnings, _ ("There would be more than %d frames, so one in %s is taken"),
             GB_GRID_LIMIT, gb_number_exact (stride).text);
  add_series (g_array_set_size (grid->stations, 0), 0, stride, first, last);
  for (guint i = 0; i < grid->stations->len; i++)
    g_array_index (grid->stations, double, i) =
        gb_framing_x (&grid->framing, g_array_index (grid->stations, double, i));
  grid->by_frames = TRUE;
}

static void
place_stations (GbGrid *grid, const GbHull *hull, const GbHydrostatics *hydro,
                const GbGridSettings *settings, GPtrArray *warnings)
{
  GbBox box = hull->bounds;
  double overall = box.max.x - box.min.x;
  double span = overall;
  grid->origin = box.min.x;
  if (settings->span == GB_SPAN_PERPENDICULARS && grid->fp > grid->ap)
    {
      grid->origin = grid->ap;
      span = grid->fp - grid->ap;
    }
  else if (settings->span != GB_SPAN_OVERALL && !hydro->submerged && hydro->lwl > 0.25 * overall)
    {
      grid->origin = hydro->lwl_aft;
      span = hydro->lwl;
    }
  grid->middle = grid->origin + span / 2;
  grid->spacing = gb_is_set (settings->station_spacing)
                      ? limit_spacing (settings->station_spacing, overall, warnings)
                      : span / settings->stations;
  add_series (grid->stations, grid->origin, grid->spacing, box.min.x, box.max.x);
  if (settings->half_stations && 2 * grid->stations->len <= GB_GRID_LIMIT)
    gb_grid_add_part_stations (grid, box, 0.5, 0.8);
}

/* They lie at `wet` spacings from the baseline below the design waterline, and `dry` ones above,
 * and keep the share `clear` of a spacing from it and from the top and bottom. */
static void
space_waterlines (GbGrid *grid, GbBox box, double wet, double dry, double clear)
{
  add_series (grid->waterlines, grid->base, wet, box.min.z + clear * wet,
              fmin (grid->draft, box.max.z) - clear * wet);
  if (grid->draft < box.max.z)
    g_array_append_val (grid->waterlines, grid->draft);
  add_series (grid->waterlines, grid->base, dry, grid->draft + clear * dry,
              box.max.z - clear * dry);
}

/* The wet part has more than its share, since that is where the shape changes most. */
static void
place_waterlines (GbGrid *grid, GbBox box, const GbGridSettings *settings, GPtrArray *warnings)
{
  double height = box.max.z - grid->base;
  gboolean meets = grid->draft < box.max.z;
  if (gb_is_set (settings->waterline_spacing))
    {
      double spacing = limit_spacing (settings->waterline_spacing, box.max.z - box.min.z, warnings);
      space_waterlines (grid, box, spacing, spacing, 1e-3);
      return;
    }

  double bottom = grid->draft > grid->base ? fmax (grid->base, box.min.z) : box.min.z;
  double share = CLAMP ((grid->draft - bottom) / height, 0, 1);
  int wet = MAX ((int) lround (settings->waterlines * pow (share, 0.6)), 1);
  if (settings->round_waterlines)
    {
      double below = (fmin (grid->draft, box.max.z) - bottom) / wet;
      double above = 1.3 * (box.max.z - grid->draft) / (settings->waterlines - wet + 1);
      below = gb_places_round_step (fmax (below, gb_box_size (box).z / 60), settings->system);
      above = gb_places_round_step (fmax (above, below), settings->system);
      space_waterlines (grid, box, below, above, 0.2);
      return;
    }
  if (!meets)
    {
      add_between (grid->waterlines, bottom, box.max.z, settings->waterlines);
      return;
    }
  add_between (grid->waterlines, bottom, grid->draft, wet - 1);
  g_array_append_val (grid->waterlines, grid->draft);
  add_between (grid->waterlines, grid->draft, box.max.z, settings->waterlines - wet);
}

static void
place_buttocks (GbGrid *grid, GbBox box, const GbGridSettings *settings, GPtrArray *warnings)
{
  double inner = grid->centre > 0 ? fmax (2 * grid->centre - box.max.y, 0) : 0;
  if (!gb_is_set (settings->buttock_spacing) && settings->round_buttocks)
    {
      double step =
          gb_places_round_step ((box.max.y - inner) / (settings->buttocks + 1), settings->system);
      add_series (grid->buttocks, 0, step, inner + 0.1 * step, box.max.y - 0.1 * step);
      return;
    }
  if (!gb_is_set (settings->buttock_spacing))
    {
      add_between (grid->buttocks, inner, box.max.y, settings->buttocks);
      return;
    }
  double spacing = limit_spacing (settings->buttock_spacing, box.max.y, warnings);
  add_series (grid->buttocks, 0, spacing, inner + 1e-3 * spacing, box.max.y - 1e-3 * spacing);
}

GbGrid *
gb_grid_new (const GbHull *hull, const GbHydrostatics *hydro, const GbGridSettings *settings,
             GPtrArray *warnings)
{
  GbBox box = hull->bounds;
  GbGrid *grid = g_atomic_rc_box_new (GbGrid);
  *grid = (GbGrid){ .stations = gb_places_new (),
                    .waterlines = gb_places_new (),
                    .buttocks = gb_places_new (),
                    .diagonals = gb_places_new (),
                    .diagonal_angle = settings->diagonal_angle,
                    .draft = settings->designed ? hydro->datums.draft : hydro->draft,
                    .ap = hydro->datums.ap,
                    .fp = hydro->datums.fp,
                    .base = gb_datums_base (&hydro->datums, box),
                    .centre = find_centre (hull, hydro->draft) };

  place_stations (grid, hull, hydro, settings, warnings);
  place_waterlines (grid, box, settings, warnings);
  place_buttocks (grid, box, settings, warnings);
  double rise = (box.max.z - grid->base) / MAX (settings->diagonals, 1);
  double step = gb_places_round_step (fabs (rise) / 4, settings->system);
  rise = settings->round_diagonals ? step * floor (rise / step + SLACK) : rise;
  for (int k = 1; k <= settings->diagonals; k++)
    g_array_append_vals (grid->diagonals, &(double){ grid->base + k * rise }, 1);
  return grid;
}

GbGrid *
gb_grid_ref (GbGrid *grid)
{
  return g_atomic_rc_box_acquire (grid);
}

static void
grid_clear (gpointer data)
{
  GbGrid *grid = data;
  g_array_unref (grid->stations);
  g_array_unref (grid->waterlines);
  g_array_unref (grid->buttocks);
  g_array_unref (grid->diagonals);
}

void
gb_grid_unref (GbGrid *grid)
{
  g_atomic_rc_box_release_full (grid, grid_clear);
}

double
gb_grid_station_number (const GbGrid *grid, double x)
{
  return grid->by_frames ? gb_framing_number (&grid->framing, x)
                         : (x - grid->origin) / grid->spacing;
}

GbText
gb_grid_station_name (const GbGrid *grid, double x)
{
  GbText name = gb_number_fixed (gb_grid_station_number (grid, x), 2);
  gsize length = strlen (name.text);
  while (name.text[length - 1] == '0')
    length--;
  name.text[length - (name.text[length - 1] == '.')] = '\0';
  return name;
}

GbPlane
gb_grid_diagonal (const GbGrid *grid, double height)
{
  double angle = gb_radians (grid->diagonal_angle);
  GbVec3 normal = gb_vec3 (0, sin (angle), cos (angle));
  return (GbPlane){ normal, gb_vec3_dot (normal, gb_vec3 (0, grid->centre, height)) };
}

double
gb_grid_along_diagonal (const GbGrid *grid, GbVec3 point)
{
  return (point.y - grid->centre) / cos (gb_radians (grid->diagonal_angle));
}

GbText
gb_grid_diagonal_name (const GbGrid *grid, guint index)
{
  return (GbText){ { (char) ('A' + grid->diagonals->len - 1 - index) } };
}
