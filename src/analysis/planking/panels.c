#include "analysis/planking/panels.h"

#include "analysis/planking/flatten.h"
#include "base/error.h"
#include "base/i18n.h"

#define JUDGED_SHARE 0.99 /* of a panel's area */
#define LEVEL_KEEL 0.002  /* the mean deadrise, in radians, of a bottom that is one piece */
#define STRAIGHT 2e-4     /* m that its centreline may then wander on the sheet */
#define TURNS 360         /* of half a circle, that are tried for the narrowest box */

typedef struct
{
  int material;
  double thickness, strain, radius;
} Settings;

typedef struct
{
  const char *name;
  double strain;                       /* per cent */
  double (*radius) (double thickness); /* the least */
} Material;

/* Dry Douglas fir, bent across its face grain, from the APA's table for curved forms. Thin sheets
 * are rounded up to 100 thicknesses, and beyond the table the radius goes as the square. */
static double
plywood_radius (double thickness)
{
  static const double thicknesses[] = { 0.0095, 0.0127, 0.0159, 0.0191 };
  static const double radii[] = { 0.95, 1.83, 2.44, 3.66 };
  if (thickness <= thicknesses[0])
    return 100 * thickness;

  for (guint i = 1; i < G_N_ELEMENTS (radii); i++)
    if (thickness <= thicknesses[i])
      return gb_lerp (radii[i - 1], radii[i],
                      (thickness - thicknesses[i - 1]) / (thicknesses[i] - thicknesses[i - 1]));
  return radii[3] * pow (thickness / thicknesses[3], 2);
}

/* A rule of thumb: plate rolls to almost any radius. */
static double
plate_radius (double thickness)
{
  return 10 * thickness;
}

static const GbChoice choices[] = {
  { "plywood", N_ ("Plywood") },
  { "aluminium", N_ ("Aluminium plate") },
  { "steel", N_ ("Steel plate") },
  { NULL },
};

/* Plate stretches no further than it yields without being worked: 5083-H111 at 115 MPa, and grade A
 * steel at 235 MPa. The strain of plywood is a rule of thumb. */
static const Material materials[] = {
  { N_ ("plywood"), 0.2, plywood_radius },
  { N_ ("aluminium plate"), 0.16, plate_radius },
  { N_ ("steel plate"), 0.11, plate_radius },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "panel.material", .label = N_("Sheet material"), .quantity = GB_CHOICE, .choices = choices,
    .help = N_("Sets how far a flat panel may stretch, and how tightly it may bend"),
    .offset = offsetof (Settings, material) },
  { .name = "panel.thickness", .label = N_("Sheet thickness"), .quantity = GB_THICKNESS,
    .help = N_("A thicker sheet bends less tightly"),
    .offset = offsetof (Settings, thickness), .fallback = 0.009, .min = 0.0001, .max = 0.2, .lo = 0.002, .hi = 0.025 },
  { .name = "panel.strain", .label = N_("Allowable sheet strain"), .quantity = GB_PERCENT,
    .help = N_("Stretching or shrinking in the sheet’s plane; unless it is set, the material’s"),
    .offset = offsetof (Settings, strain), .optional = TRUE, .min = 0.001, .max = 50, .lo = 0.02, .hi = 2 },
  { .name = "panel.radius", .label = N_("Least bending radius"), .quantity = GB_LENGTH,
    .help = N_("Unless it is set, the material’s: for plywood, that across the face grain"),
    .offset = offsetof (Settings, radius), .optional = TRUE, .min = 0.001, .max = 100, .lo = 0.05, .hi = 6 },
};

static const GbResult results[] = {
  { "developable_fraction", N_("Share in sound panels"), N_("Of the panels’ area, in those that the sheet will take"),
    GB_RATIO, offsetof (GbPanels, developable_fraction) },
  { "max_panel_strain", N_("Panel strain"), N_("The greatest that flattening needs, over all but a hundredth of each panel"),
    GB_PERCENT, offsetof (GbPanels, max_strain) },
  { "panel_count", N_("Panels"), N_("The strakes of one side, and the transoms"), GB_COUNT, offsetof (GbPanels, panel_count) },
  { "panel_area", N_("Area of panels"), N_("Of both sides and the transoms, when flat"), GB_AREA, offsetof (GbPanels, panel_area) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Flat panels"),
                                    .page = "panels",
                                    GB_PARAMS (params) };
static const GbResultGroup panel_results = { N_ ("Flat panels"), GB_RESULTS (results) };

static GbVec3
turned (GbVec3 point, GbVec3 axis)
{
  return gb_vec3 (gb_vec3_dot (point, axis), gb_vec3_cross (axis, point).z, 0);
}

static GbBox
turned_box (const GbSkin *skin, const GbSkinPanel *panel, const GbVec3 *flat, GbVec3 axis)
{
  GbBox box = gb_box_empty ();
  for (guint v = panel->first_vertex; v < panel->first_vertex + panel->n_vertices; v++)
    if (skin->next[v] != GB_SKIN_NONE)
      gb_box_include (&box, turned (flat[v], axis));
  return box;
}

/* The direction on the sheet in which the hull's coordinate along `axis` grows, on the whole. */
static GbVec3
rising_direction (const GbSkin *skin, const GbSkinPanel *panel, const GbVec3 *flat, GbVec3 axis)
{
  GbVec3 sum = { 0 };
  for (guint v = panel->first_vertex; v < panel->first_vertex + panel->n_vertices; v++)
    if (skin->next[v] != GB_SKIN_NONE)
      {
        GbVec3 step = gb_vec3_sub (flat[skin->next[v]], flat[v]);
        double mean = gb_vec3_dot (
            gb_vec3_lerp (skin->mesh->vertices[v], skin->mesh->vertices[skin->next[v]], 0.5), axis);
        sum = gb_vec3_add_scaled (sum, gb_vec3 (-step.y, step.x, 0), mean);
      }
  return gb_vec3_length (sum) > 0 ? gb_vec3_unit (sum) : gb_vec3 (1, 0, 0);
}

static gboolean
is_on_centreline (const GbSkin *skin, guint32 v)
{
  return skin->next[v] != GB_SKIN_NONE && skin->mesh->vertices[v].y == 0;
}

/* If the panel carries on without a fold into its mirror image, lays it along its centreline. */
static gboolean
lay_whole (GbFlatPanel *p, GbVec3 *flat)
{
  const GbSkin *skin = p->skin;
  guint32 end = p->panel->first_vertex + p->panel->n_vertices;
  guint32 ends[2] = { GB_SKIN_NONE, GB_SKIN_NONE };
  double length = 0;
  double deadrise = 0;
  for (guint32 v = p->panel->first_vertex; v < end; v++)
    if (is_on_centreline (skin, v))
      {
        const GbVec3 *at = skin->mesh->vertices;
        double step = at[skin->next[v]].y == 0 ? gb_vec3_distance (at[v], at[skin->next[v]]) : 0;
        length += step;
        deadrise += step * fabs (skin->points[v].normal.y);
        ends[0] = ends[0] == GB_SKIN_NONE || at[v].x < at[ends[0]].x ? v : ends[0];
        ends[1] = ends[1] == GB_SKIN_NONE || at[v].x > at[ends[1]].x ? v : ends[1];
      }
  if (!(length > gb_box_size (p->panel->bounds).x / 2 && deadrise < LEVEL_KEEL * length))
    return FALSE;

  GbVec3 axis = gb_vec3_unit (gb_vec3_sub (flat[ends[1]], flat[ends[0]]));
  GbBox box = turned_box (skin, p->panel, flat, axis);
  for (guint32 v = p->panel->first_vertex; v < end; v++)
    if (is_on_centreline (skin, v) && turned (flat[v], axis).y - box.min.y > STRAIGHT)
      return FALSE;
  for (guint32 v = p->panel->first_vertex; v < end; v++)
    {
      flat[v] = gb_vec3_sub (turned (flat[v], axis), box.min);
      flat[v].y = is_on_centreline (skin, v) ? 0 : flat[v].y;
    }
  p->length = gb_box_size (box).x;
  p->width = gb_box_size (box).y;
  return TRUE;
}

/* A strake lies so that it needs the narrowest sheet, and a transom stands upright. */
static void
square_up (GbFlatPanel *p, GbVec3 *flat)
{
  GbVec3 rising = rising_direction (p->skin, p->panel, flat,
                                    p->transom ? gb_vec3 (0, 0, 1) : gb_vec3 (1, 0, 0));
  GbVec3 axis = p->transom ? gb_vec3 (rising.y, -rising.x, 0) : rising;
  GbBox box = turned_box (p->skin, p->panel, flat, axis);
  for (int i = -TURNS / 4; !p->transom && i <= TURNS / 4; i++)
    {
      GbVec3 other = turned (rising, gb_vec3 (cos (G_PI * i / TURNS), sin (G_PI * i / TURNS), 0));
      GbBox tried = turned_box (p->skin, p->panel, flat, other);
      if (gb_box_size (tried).y < gb_box_size (box).y)
        {
          box = tried;
          axis = other;
        }
    }

  for (guint v = p->panel->first_vertex; v < p->panel->first_vertex + p->panel->n_vertices; v++)
    flat[v] = gb_vec3_sub (turned (flat[v], axis), box.min);
  p->length = gb_box_size (box).x;
  p->width = gb_box_size (box).y;
}

static void
measure (GbFlatPanel *p)
{
  const GbSkin *skin = p->skin;
  g_autofree double *tightest = g_new (double, skin->mesh->n_vertices);
  for (guint v = p->panel->first_vertex; v < p->panel->first_vertex + p->panel->n_vertices; v++)
    tightest[v] = gb_skin_tightest (&skin->points[v]);
  guint32 worst = gb_field_quantile (skin, p->panel, p->strain, JUDGED_SHARE);
  double curvature = tightest[gb_field_quantile (skin, p->panel, tightest, JUDGED_SHARE)];
  p->max_strain = fabs (p->strain[worst]);
  p->worst_at = skin->mesh->vertices[worst].x;
  p->min_radius = curvature * skin->length > 1e-3 ? 1 / curvature : GB_UNSET;
  p->knuckle_at = GB_UNSET;

  for (guint v = p->panel->first_vertex; v < p->panel->first_vertex + p->panel->n_vertices; v++)
    {
      if (skin->points[v].knuckle && !gb_is_set (p->knuckle_at))
        p->knuckle_at = skin->mesh->vertices[v].x;
      if (skin->next[v] != GB_SKIN_NONE)
        p->area -= gb_vec3_cross (p->flat[v], p->flat[skin->next[v]]).z / 2;
    }
}

static gboolean
faces_aft (const GbSkin *skin, guint index)
{
  return skin->points[gb_skin_panel (skin, index)->first_vertex].normal.x < 0;
}

/* Ends are numbered only where there are several of a kind. */
static char *
name_panel (const GbSkin *skin, guint index, gboolean transom)
{
  if (!transom)
    return g_strdup_printf (_ ("Strake %u"), index + 1);

  gboolean aft = faces_aft (skin, index);
  guint number = 0;
  guint count = 0;
  for (guint i = 0; i < skin->panels->len; i++)
    {
      count += faces_aft (skin, i) == aft;
      number = i == index ? count : number;
    }
  if (count == 1)
    return g_strdup (aft ? _ ("Transom") : _ ("Bow panel"));
  return g_strdup_printf (aft ? _ ("Transom %u") : _ ("Bow panel %u"), number);
}

gboolean
gb_flat_panel_unroll (GbFlatPanel *panel, GbVec3 *flat, double *strain, GError **error)
{
  panel->flat = flat;
  panel->strain = strain;
  if (!gb_flatten (panel->skin, panel->panel, flat, strain, error))
    return FALSE;
  panel->whole = !panel->transom && lay_whole (panel, flat);
  if (!panel->whole)
    square_up (panel, flat);
  measure (panel);
  return TRUE;
}

/* Takes `skin`. */
static gboolean
unroll (GbPanels *panels, GbSkin *skin, gboolean transom, const GbProgress *progress,
        GError **error)
{
  guint n = skin->mesh->n_vertices;
  GbVec3 *flat = g_new (GbVec3, n + 1);
  double *strain = g_new (double, n + 1);
  g_ptr_array_add (panels->skins, skin);
  g_ptr_array_add (panels->arrays, flat);
  g_ptr_array_add (panels->arrays, strain);

  for (guint i = 0; i < skin->panels->len; i++)
    {
      GbFlatPanel p = { .transom = transom, .skin = skin, .panel = gb_skin_panel (skin, i) };
      if (!gb_progress_check (progress, error) || !gb_flat_panel_unroll (&p, flat, strain, error))
        return FALSE;
      p.name = name_panel (skin, i, transom);
      g_array_append_val (panels->panels, p);
    }
  return TRUE;
}

static GbText
rounded (double value, GbQuantity quantity)
{
  return gb_quantity_brief (round (100 * value) / 100, quantity);
}

static void
judge (GbPanels *panels, const char *material)
{
  double sound = 0;
  for (guint i = 0; i < panels->panels->len; i++)
    {
      GbFlatPanel *p = &g_array_index (panels->panels, GbFlatPanel, i);
      double area = p->area * (p->transom ? 1 : 2);
      p->stretches = p->max_strain > panels->allowable_strain;
      p->overbends = p->min_radius < panels->allowable_radius;
      panels->panel_area += area;
      panels->max_strain = fmax (panels->max_strain, 100 * p->max_strain);
      sound += p->stretches || p->overbends || gb_is_set (p->knuckle_at) ? 0 : area;

      if (p->stretches)
        gb_warn (panels->warnings,
                 _ ("%s: %s will not take this shape. It would have to stretch or shrink by %s "
                    "near x = %s, and allows %s."),
                 p->name, material, rounded (100 * p->max_strain, GB_PERCENT).text,
                 rounded (p->worst_at, GB_LENGTH).text,
                 gb_quantity_brief (100 * panels->allowable_strain, GB_PERCENT).text);
      if (p->overbends)
        gb_warn (panels->warnings,
                 _ ("%s: %s of this thickness will not bend to its radius of %s; the least is %s."),
                 p->name, material, rounded (p->min_radius, GB_LENGTH).text,
                 gb_quantity_brief (panels->allowable_radius, GB_LENGTH).text);
      if (gb_is_set (p->knuckle_at))
        gb_warn (
            panels->warnings,
            _ ("%s has a knuckle across it at x = %s, where the sheet must be folded or joined."),
            p->name, rounded (p->knuckle_at, GB_LENGTH).text);
    }
  panels->panel_count = panels->panels->len;
  panels->developable_fraction = sound / panels->panel_area;
}

static void
flat_panel_clear (gpointer data)
{
  g_free (((GbFlatPanel *) data)->name);
}

static GbPanels *
panels_new (void)
{
  GbPanels *panels = g_new0 (GbPanels, 1);
  panels->panels = g_array_new (FALSE, FALSE, sizeof (GbFlatPanel));
  panels->warnings = gb_warnings_new ();
  panels->skins = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_skin_free);
  panels->arrays = g_ptr_array_new_with_free_func (g_free);
  g_array_set_clear_func (panels->panels, flat_panel_clear);
  return panels;
}

GbPanels *
gb_panels_new_transoms (const GbHull *hull, GError **error)
{
  g_autoptr (GbPanels) panels = panels_new ();
  return unroll (panels, gb_skin_new_transoms (hull), TRUE, NULL, error) ? g_steal_pointer (&panels)
                                                                         : NULL;
}

GbPanels *
gb_panels_new (const GbHull *hull, const GbValues *values, const GbProgress *progress,
               GError **error)
{
  Settings settings;
  gb_params_read (&group, values, &settings);
  const Material *material = &materials[settings.material];

  g_autoptr (GbPanels) panels = panels_new ();
  panels->thickness = settings.thickness;
  panels->allowable_strain =
      (gb_is_set (settings.strain) ? settings.strain : material->strain) / 100;
  panels->allowable_radius =
      gb_is_set (settings.radius) ? settings.radius : material->radius (settings.thickness);

  if (!unroll (panels, gb_skin_new_shell (hull), FALSE, progress, error)
      || !unroll (panels, gb_skin_new_transoms (hull), TRUE, progress, error))
    return NULL;
  if (panels->panels->len == 0)
    {
      gb_error_set (error, GB_ERROR_METHOD, NULL, _ ("The hull has no shell on its port side"));
      return NULL;
    }
  judge (panels, _ (material->name));
  return g_steal_pointer (&panels);
}

void
gb_panels_free (GbPanels *panels)
{
  g_array_unref (panels->panels);
  g_ptr_array_unref (panels->warnings);
  g_ptr_array_unref (panels->skins);
  g_ptr_array_unref (panels->arrays);
  g_free (panels);
}

void
gb_panels_report (const GbPanels *panels, GbReport *report)
{
  gb_report_add (report, &panel_results, panels);
  gb_warnings_merge (report->warnings, panels->warnings);
}

static const char *
verdict (const GbFlatPanel *p)
{
  if (p->stretches)
    return _ ("No: it must stretch");
  if (p->overbends)
    return _ ("No: bent too tightly");
  return gb_is_set (p->knuckle_at) ? _ ("With a fold or joint") : _ ("Yes");
}

GbTable *
gb_panels_tabulate (const GbPanels *panels)
{
  GbTable *table = gb_table_new (_ ("Flat panels"));
  gb_table_add_column (table, "name", _ ("Panel"), GB_TEXT);
  gb_table_add_column (table, "verdict", _ ("Takes the shape"), GB_TEXT);
  gb_table_add_column (table, "max_strain", _ ("Strain"), GB_PERCENT);
  gb_table_add_column (table, "min_radius", _ ("Tightest radius"), GB_LENGTH);
  gb_table_add_column (table, "length", _ ("Length"), GB_LENGTH);
  gb_table_add_column (table, "width", _ ("Width"), GB_LENGTH);
  gb_table_add_column (table, "area", _ ("Area"), GB_AREA);
  gb_table_add_column (table, "count", _ ("To cut"), GB_COUNT);

  for (guint i = 0; i < panels->panels->len; i++)
    {
      const GbFlatPanel *p = gb_panels_at (panels, i);
      double halves = p->whole ? 2 : 1;
      gb_table_add_numbers (table, (double[]){ GB_UNSET, GB_UNSET, 100 * p->max_strain,
                                               p->min_radius, p->length, halves * p->width,
                                               halves * p->area, p->transom || p->whole ? 1 : 2 });
      gb_table_set_text (table, i, 0, p->name);
      gb_table_set_text (table, i, 1, verdict (p));
    }
  return table;
}

static gboolean
report_panels (const GbSubject *subject, const GbProgress *progress, GbReport *report,
               GError **error)
{
  g_autoptr (GbPanels) panels = gb_panels_new (subject->hull, subject->values, progress, error);
  if (panels)
    gb_panels_report (panels, report);
  return panels != NULL;
}

const GbAnalysis gb_analysis_panels = {
  .name = "panels",
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .results = (const GbResultGroup *const[]){ &panel_results, NULL },
  .run = report_panels,
};
