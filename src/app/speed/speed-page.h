/* What the Resistance, Power and Sail pages share: up to three drawings, their tables, and a column
 * of figures beside the parent's. Each page only says how they are worked out. */
#pragma once

#include "analysis/sail/polar.h"
#include "app/page.h"
#include "drawing/drawing.h"

#define GB_SPEED_PANES 3

/* A request, which the page's worker fills in. */
typedef struct
{
  GbModel *model, *parent; /* lent to the worker; the parent may be NULL */
  GbUnits units;

  GbReport *report, *parent_report;
  GError *error; /* why there is no answer at her own speed; the curves may have others */
  char *caption;
  GPtrArray *plots, *tables;          /* GbDrawing, GbTable */
  const char *titles[GB_SPEED_PANES]; /* of the plots, translated */
  GbPolar *polar;                     /* for routing programs, or NULL */
} GbSpeedFindings;

#define GB_TYPE_SPEED_PAGE (gb_speed_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (GbSpeedPage, gb_speed_page, GB, SPEED_PAGE, GbPage)

struct _GbSpeedPageClass
{
  GbPageClass parent_class;

  const char *subject; /* for the name of an exported file, marked with N_() */
  gboolean abreast;    /* the first drawing stands beside the others, not above them */

  /* Runs on a worker. The report and the lists are there, and empty. */
  gboolean (*compute) (GbSpeedFindings *findings, const GbProgress *progress, GError **error);
};

/* Takes `plot`, and does nothing if it is NULL. */
void gb_speed_findings_add_plot (GbSpeedFindings *findings, const char *title, GbDrawing *plot);

void gb_speed_findings_lack_parent (GbSpeedFindings *findings, const GError *reason);
