/* As a builder does with battens: each plank takes the same share of the girth all along, measured
 * down from the sheer. The girth is a fair curve through those to the keel, and carries on where
 * the stem and sternpost rise, so that the hood ends are spread along them and the garboard takes
 * up what is left. */

#include "analysis/building/lining.h"

#include "analysis/building/band.h"
#include "analysis/building/girth.h"
#include "analysis/building/panel-parts.h"
#include "analysis/planking/start.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/cut.h"

#include <lapacke.h>

#define KEEL_SLOPE 0.3   /* a steeper lower edge is a stem or a sternpost */
#define KEEL_GIRTH 0.35  /* of the greatest; an edge that is nearer the sheer is not the keel */
#define TERMS 4          /* of the polynomial for the logarithm of the girth */
#define LEAST_SHARE 0.75 /* of the shell, that must be one smooth panel */
#define SCRAP 0.01       /* of a plank's share of the shell */

static const GbChoice styles[] = {
  { "carvel", N_ ("Carvel") },
  { "clinker", N_ ("Clinker") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "lining.count", .label = N_ ("Planks a side"), .quantity = GB_COUNT,
    .help = N_ ("From the garboard to the sheer strake"),
    .offset = offsetof (GbLiningSettings, count), .fallback = 12, .min = 2, .max = 100, .lo = 4, .hi = 30 },
  { .name = "lining.style", .label = N_ ("Planking style"), .quantity = GB_CHOICE, .choices = styles,
    .help = N_ ("Carvel planks meet edge to edge; each clinker plank laps over the one below"),
    .offset = offsetof (GbLiningSettings, clinker) },
  { .name = "lining.land", .label = N_ ("Land"), .quantity = GB_THICKNESS, .when = "lining.style=clinker",
    .help = N_ ("The width of the lap"),
    .offset = offsetof (GbLiningSettings, land), .fallback = 0.02, .min = 0.001, .max = 0.2, .lo = 0.01, .hi = 0.04 },
  { .name = "lining.garboard", .label = N_ ("Garboard width"), .quantity = GB_RATIO,
    .help = N_ ("Over that of the sheer strake; the widths between change evenly"),
    .offset = offsetof (GbLiningSettings, garboard), .fallback = 1, .min = 0.3, .max = 4, .lo = 0.7, .hi = 2 },
  { .name = "lining.thickness", .label = N_ ("Planking thickness"), .quantity = GB_THICKNESS,
    .help = N_ ("It sets the length of the scarfs when the planks are nested"),
    .offset = offsetof (GbLiningSettings, thickness), .fallback = 0.009, .min = 0.0005, .max = 0.2, .lo = 0.004, .hi = 0.04 },
};
/* clang-format on */

const GbParamGroup gb_lining_params = { .label = N_ ("Lining off"),
                                        .page = "lining",
                                        GB_PARAMS (params) };

typedef struct
{
  const GbLiningSettings *settings;
  const GbGrid *grid;
  const GbSkin *skin;
  const GbSkinPanel *panel;
  double *below; /* for each vertex, its distance from the sheer */
  double *girth; /* and the fair girth at its x */
  double margin;
  GbLining *lining;
} Liner;

/* The share of the girth that lies above the seam which is `seam` from the sheer. */
static double
share_above (const GbLiningSettings *settings, int seam)
{
  double n = settings->count;
  double step = (settings->garboard - 1) / (n - 1);
  return (seam + step * seam * (seam - 1) / 2) / (n + step * n * (n - 1) / 2);
}

/* Beyond -1 and 1 it goes straight on. */
static double
polynomial (const double terms[TERMS], double t)
{
  double inside = CLAMP (t, -1, 1);
  double value = 0;
  double slope = 0;
  for (guint k = TERMS; k-- > 0;)
    {
      slope = slope * inside + value;
      value = value * inside + terms[k];
    }
  return value + slope * (t - inside);
}

/* For the edges of the keel: x, the logarithm of the girth, and their length. */
static GArray *
measure_keel (const Liner *liner, GbBox *extent)
{
  const GbSkin *skin = liner->skin;
  guint32 end = liner->panel->first_vertex + liner->panel->n_vertices;
  GArray *samples = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  double greatest = 0;
  for (guint32 v = liner->panel->first_vertex; v < end; v++)
    greatest = fmax (greatest, liner->below[v]);
  for (guint32 v = liner->panel->first_vertex; v < end; v++)
    {
      if (skin->next[v] == GB_SKIN_NONE || liner->below[v] < KEEL_GIRTH * greatest)
        continue;
      GbVec3 step = gb_vec3_sub (skin->mesh->vertices[skin->next[v]], skin->mesh->vertices[v]);
      GbVec3 sample = { skin->mesh->vertices[v].x, log (liner->below[v]), fabs (step.x) };
      if (hypot (step.y, step.z) >= KEEL_SLOPE * fabs (step.x))
        continue;
      g_array_append_val (samples, sample);
      gb_box_include (extent, sample);
    }
  return samples;
}

static gboolean
fair_girths (Liner *liner)
{
  GbBox extent = gb_box_empty ();
  g_autoptr (GArray) samples = measure_keel (liner, &extent);
  double middle = gb_box_centre (extent).x;
  double half = gb_box_size (extent).x / 2;
  double matrix[TERMS][TERMS] = { 0 };
  double terms[TERMS] = { 0 };
  for (guint i = 0; i < samples->len; i++)
    {
      GbVec3 sample = g_array_index (samples, GbVec3, i);
      double t = (sample.x - middle) / half;
      for (int j = 0; j < TERMS; j++)
        {
          terms[j] += sample.z * pow (t, j) * sample.y;
          for (int k = 0; k < TERMS; k++)
            matrix[j][k] += sample.z * pow (t, j + k);
        }
    }
  if (samples->len < TERMS
      || LAPACKE_dposv_work (LAPACK_COL_MAJOR, 'L', TERMS, 1, matrix[0], TERMS, terms, TERMS) != 0)
    return FALSE;

  /* The garboard must keep half its width all along the keel. */
  double kept = (1 + share_above (liner->settings, liner->settings->count - 1)) / 2;
  double shift = 0;
  for (guint i = 0; i < samples->len; i++)
    {
      GbVec3 sample = g_array_index (samples, GbVec3, i);
      shift = fmin (shift, sample.y - log (kept) - polynomial (terms, (sample.x - middle) / half));
    }
  for (guint v = 0; v < liner->skin->mesh->n_vertices; v++)
    liner->girth[v] =
        exp (shift + polynomial (terms, (liner->skin->mesh->vertices[v].x - middle) / half));
  return TRUE;
}

static void
tabulate_plank (const Liner *liner, const GbFlatPart *part, double strain)
{
  GbBox box = gb_region_bounds (part->outline);
  double widths[3];
  for (guint i = 0; i < 3; i++)
    {
      /* Square to the plank, which runs across the board at a slope. */
      double x = gb_lerp (box.min.x, box.max.x, 0.1 + 0.4 * i);
      double step = 0.01 * gb_box_size (box).x;
      double spans[3][2];
      for (int k = 0; k < 3; k++)
        gb_region_span (part->outline, x + (k - 1) * step, &spans[k][0], &spans[k][1]);
      widths[i] = (spans[1][1] - spans[1][0]) * cos (atan2 (spans[2][1] - spans[0][1], 2 * step));
    }
  GbTable *table = liner->lining->planks;
  guint row =
      gb_table_add_numbers (table, (double[]){ GB_UNSET, gb_box_size (box).x, widths[0], widths[1],
                                               widths[2], gb_box_size (box).y, 100 * strain });
  gb_table_set_text (table, row, 0, part->name);
}

static gboolean
add_part (const Liner *liner, const GbSkinBand *band, const char *name, int seam,
          const double *shares, GError **error)
{
  g_autofree GbVec3 *flat = g_new (GbVec3, band->skin->mesh->n_vertices);
  g_autofree double *strain = g_new (double, band->skin->mesh->n_vertices);
  g_autofree double *own_shares = gb_skin_band_dup_field (band, shares);
  GbFlatPanel panel = { .skin = band->skin, .panel = gb_skin_panel (band->skin, 0) };
  if (!gb_flat_panel_unroll (&panel, flat, strain, error))
    return FALSE;

  g_autoptr (GbRegion) region = gb_panel_region_new (&panel);
  g_autoptr (GPtrArray) pieces = gb_region_pieces (region, gb_region_area (region) / 2);
  if (pieces->len == 0)
    return gb_blame (error, GB_ERROR_METHOD, "lining.count", _ ("%s cannot be laid flat"), name);
  GbFlatPart *part =
      gb_flat_part_new (name, g_ptr_array_steal_index (pieces, 0), liner->settings->thickness);
  part->paired = TRUE;
  gb_panel_scribe_grid (&panel, liner->grid, part);
  if (liner->settings->clinker && seam > 0)
    gb_panel_scribe_level (&panel, own_shares, share_above (liner->settings, seam), GB_SCRIBE_LAND,
                           NULL, part);
  tabulate_plank (liner, part, panel.max_strain);
  gb_flat_part_add_margin (part, liner->margin);
  g_ptr_array_add (liner->lining->parts, part);
  return TRUE;
}

/* The plank below seam `seam`. The first runs up past the sheer, and the last down past the keel.
 */
static gboolean
add_plank (const Liner *liner, int seam, const double *shares, GError **error)
{
  const GbLiningSettings *settings = liner->settings;
  g_autofree double *field = g_new (double, liner->skin->mesh->n_vertices);
  double upper = seam == 0 ? -0.1 : share_above (settings, seam);
  double lower = seam + 1 == settings->count ? 10 : share_above (settings, seam + 1);
  for (guint v = 0; v < liner->skin->mesh->n_vertices; v++)
    {
      double top = upper - (settings->clinker ? settings->land / liner->girth[v] : 0);
      field[v] = (shares[v] - top) / (lower - top);
    }

  g_autoptr (GPtrArray) bands = gb_skin_bands_new (liner->skin, liner->panel, field);
  for (guint i = 0, count = 0; i < bands->len; i++)
    {
      const GbSkinBand *band = bands->pdata[i];
      if (gb_skin_panel (band->skin, 0)->area < SCRAP * liner->panel->area / settings->count)
        continue;
      const char suffix[] = { count > 0 ? (char) ('a' + count % 26) : '\0', '\0' };
      g_autofree char *name = g_strdup_printf (_ ("Plank %d%s"), settings->count - seam, suffix);
      if (!add_part (liner, band, name, seam, shares, error))
        return FALSE;
      count++;
    }
  return TRUE;
}

static void
add_seam (guint level, const GbSkinPlace *places, guint n, gpointer data)
{
  const Liner *liner = data;
  GbPolyline *line = gb_polyline_new (NULL, n);
  for (guint i = 0; i < n; i++)
    line->points[i] = gb_skin_place_point (liner->skin, places[i]);
  g_ptr_array_add (liner->lining->seams, line);
}

/* The girth round the section `station`, from its top down to the first seam from `first` on. */
static double
girth_to_seam (const GPtrArray *station, const GPtrArray *seams, guint first, double x)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = first; i < seams->len; i++)
    gb_polyline_cross (seams->pdata[i], (GbPlane){ { 1, 0, 0 }, x }, points);
  if (station->len != 1 || points->len == 0)
    return GB_UNSET;
  const GbPolyline *section = station->pdata[0];
  return gb_polyline_length (section) - gb_girth_to (section, g_array_index (points, GbVec3, 0));
}

static void
add_seams (Liner *liner, const GbHull *hull, const double *shares)
{
  const GArray *stations = liner->grid->stations;
  const double *places = (gconstpointer) stations->data;
  GbTable *table = liner->lining->girths;
  g_autoptr (GPtrArray) sections = gb_cut_many (
      hull->mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_SHELL, TRUE }, places, stations->len);
  gb_table_add_column (table, "plank", _ ("Plank"), GB_COUNT);
  for (guint i = 0; i < stations->len; i++)
    {
      g_autofree char *label =
          g_strdup_printf (_ ("Stn %s"), gb_grid_station_name (liner->grid, places[i]).text);
      gb_table_add_column (table, gb_grid_station_name (liner->grid, places[i]).text, label,
                           GB_THICKNESS);
    }
  for (int seam = 1; seam < liner->settings->count; seam++)
    {
      guint first = liner->lining->seams->len;
      guint row = gb_table_add_row (table);
      gb_field_trace (liner->skin, liner->panel, shares,
                      &(double){ share_above (liner->settings, seam) }, 1, add_seam, liner);
      gb_table_set_number (table, row, 0, liner->settings->count - seam + 1);
      for (guint i = 0; i < stations->len; i++)
        gb_table_set_number (
            table, row, i + 1,
            girth_to_seam (sections->pdata[i], liner->lining->seams, first, places[i]));
    }
}

static GbLining *
lining_new (void)
{
  GbLining *lining = g_new (GbLining, 1);
  *lining =
      (GbLining){ gb_flat_parts_new (), gb_polylines_new (), gb_table_new (_ ("Tapered planks")),
                  gb_table_new (_ ("Girths from the sheer to each lower edge")) };
  gb_table_add_column (lining->planks, "name", _ ("Plank"), GB_TEXT);
  gb_table_add_column (lining->planks, "length", _ ("Length"), GB_LENGTH);
  gb_table_add_column (lining->planks, "aft_width", _ ("Width aft"), GB_THICKNESS);
  gb_table_add_column (lining->planks, "middle_width", _ ("In the middle"), GB_THICKNESS);
  gb_table_add_column (lining->planks, "forward_width", _ ("Forward"), GB_THICKNESS);
  gb_table_add_column (lining->planks, "board_width", _ ("Board needed"), GB_THICKNESS);
  gb_table_add_column (lining->planks, "strain", _ ("Strain"), GB_PERCENT);
  return lining;
}

/* The index of the one panel that is most of the shell or, on a multihull, of its outer side. */
static gboolean
choose_panel (const GbSkin *skin, double centre, guint *index, GPtrArray *warnings, GError **error)
{
  double area = 0;
  double largest = 0;
  for (guint i = 0; i < skin->panels->len; i++)
    {
      const GbSkinPanel *panel = gb_skin_panel (skin, i);
      if (gb_box_centre (panel->bounds).y < 0.99 * centre)
        continue;
      area += panel->area;
      *index = panel->area > largest ? i : *index;
      largest = fmax (largest, panel->area);
    }
  if (!(largest > LEAST_SHARE * area))
    return gb_fail (error, GB_ERROR_METHOD,
                    _ ("Only a round-bilge hull can be lined off. Build one with chines from flat "
                       "panels"));
  if (centre > 0)
    gb_warn (warnings, _ ("The planks are those of the outer side of each hull."));
  if (largest < 0.995 * area)
    gb_warn (warnings,
             _ ("The planks cover %s %% of the shell. The rest lies beyond a chine, and is among "
                "the flat panels."),
             gb_number_fixed (100 * largest / area, 0).text);
  return TRUE;
}

static gboolean
measure (Liner *liner, guint index, GError **error)
{
  const GbLiningSettings *settings = liner->settings;
  guint n = liner->skin->mesh->n_vertices;
  g_autoptr (GArray) seeds = gb_start_seeds (liner->skin, index, (GbStart){ GB_START_SHEER });
  g_autofree GbFrontPoint *front = g_new0 (GbFrontPoint, n);
  if (seeds->len > 0)
    gb_front_advance (liner->skin, liner->panel, seeds, 100 / liner->skin->length, front);
  for (guint v = 0; v < n; v++)
    liner->below[v] = front[v].distance;
  if (seeds->len == 0 || !fair_girths (liner))
    return gb_fail (error, GB_ERROR_METHOD, _ ("The hull has no sheer and keel to line off from"));

  double narrowest =
      fmin (share_above (settings, 1), 1 - share_above (settings, settings->count - 1))
      * liner->panel->area / gb_box_size (liner->panel->bounds).x;
  if (settings->clinker && settings->land > narrowest / 2)
    return gb_blame (error, GB_ERROR_CONFLICT, "lining.land lining.count",
                     _ ("The land is more than half as wide as a plank, which shows about %s"),
                     gb_quantity_brief (round (1000 * narrowest) / 1000, GB_LENGTH).text);
  return TRUE;
}

GbLining *
gb_lining_new (const GbHull *hull, const GbGrid *grid, const GbLiningSettings *settings,
               double margin, GPtrArray *warnings, GError **error)
{
  g_autoptr (GbSkin) skin = gb_skin_new_shell (hull);
  g_autoptr (GbLining) lining = lining_new ();
  guint index = 0;
  if (!choose_panel (skin, grid->centre, &index, warnings, error))
    return NULL;

  guint n = skin->mesh->n_vertices;
  g_autofree double *below = g_new (double, n);
  g_autofree double *girth = g_new0 (double, n);
  g_autofree double *shares = g_new (double, n);
  Liner liner = { settings, grid, skin, gb_skin_panel (skin, index), below, girth, margin, lining };
  if (!measure (&liner, index, error))
    return NULL;
  for (guint v = 0; v < n; v++)
    shares[v] = below[v] / girth[v];
  for (int seam = settings->count; seam-- > 0;)
    if (!add_plank (&liner, seam, shares, error))
      return NULL;
  add_seams (&liner, hull, shares);
  return g_steal_pointer (&lining);
}

void
gb_lining_free (GbLining *lining)
{
  g_ptr_array_unref (lining->parts);
  g_ptr_array_unref (lining->seams);
  gb_table_free (lining->planks);
  gb_table_free (lining->girths);
  g_free (lining);
}
