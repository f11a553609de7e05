/* The flat panels of a hull: each strake of one side, and the transom, unrolled. */
#pragma once

#include "analysis/analysis.h"
#include "analysis/planking/field.h"
#include "base/table.h"

typedef struct
{
  char *name;
  gboolean transom;
  gboolean whole; /* it runs on flat across the centreline, which is its y = 0 on the sheet */
  const GbSkin *skin;
  const GbSkinPanel *panel;

  /* For each of the skin's vertices: its place on the sheet, from the corner of the panel's box,
   * and the strain there (see flatten.h). A strake has the bow to the right, and is the starboard
   * one as seen from outside. */
  const GbVec3 *flat;
  const double *strain;

  double length, width; /* of its box */
  double area;          /* when flat */

  /* The greatest size of strain and the tightest radius, leaving out the worst hundredth of the
   * area, which is mostly the point where a strake runs out. The radius is GB_UNSET if it is flat.
   */
  double max_strain, min_radius;
  double worst_at;               /* x of that strain */
  double knuckle_at;             /* x of a fold across it, or GB_UNSET */
  gboolean stretches, overbends; /* beyond what the sheet allows */
} GbFlatPanel;

/* It never changes, and is safe in any thread. */
typedef struct
{
  GArray *panels;      /* GbFlatPanel: the strakes from the keel up, then the transoms */
  GPtrArray *warnings; /* they say in words which panels the sheet will not take */
  double thickness, allowable_strain, allowable_radius;
  double panel_count, panel_area, max_strain, developable_fraction;

  GPtrArray *skins, *arrays; /* that the panels refer to */
} GbPanels;

extern const GbAnalysis gb_analysis_panels;

/* With the panel.* settings in `values`. `progress` may be NULL. */
GbPanels *gb_panels_new (const GbHull *hull, const GbValues *values, const GbProgress *progress,
                         GError **error);
void gb_panels_free (GbPanels *panels);

/* The transoms alone, which are not judged. There may be none. */
GbPanels *gb_panels_new_transoms (const GbHull *hull, GError **error);

/* Fills in one that has its skin and panel set, and makes it refer to the two arrays. It fails as
 * gb_flatten() does. */
gboolean gb_flat_panel_unroll (GbFlatPanel *panel, GbVec3 *flat, double *strain, GError **error);

static inline const GbFlatPanel *
gb_panels_at (const GbPanels *panels, guint index)
{
  return &g_array_index (panels->panels, GbFlatPanel, index);
}

/* Where a place on the panel's skin lies on the sheet. */
static inline GbVec3
gb_flat_panel_place (const GbFlatPanel *panel, GbSkinPlace place)
{
  return gb_vec3_lerp (panel->flat[place.from], panel->flat[place.to], place.t);
}

/* Adds the results and the warnings. */
void gb_panels_report (const GbPanels *panels, GbReport *report);
GbTable *gb_panels_tabulate (const GbPanels *panels);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbPanels, gb_panels_free)
