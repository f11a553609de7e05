/* The base of every page. A page is an AdwBin whose child fills the window beside the left panel.
 * It is made when first shown, for one document, and it works only while it is on the screen.
 *
 * To add one, derive a type from GB_TYPE_PAGE, define its GbPageInfo and name that in
 * window/workspaces.c. fairness/fairness-page.c is a model. */
#pragma once

#include "app/document.h"
#include "app/params/param-panel.h"

#include <adwaita.h>

#define GB_TYPE_PAGE (gb_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (GbPage, gb_page, GB, PAGE, AdwBin)

struct _GbPageClass
{
  AdwBinClass parent_class;

  /* Optional. Called once, after the instance's init, when the document and the panel are there. */
  void (*set_up) (GbPage *self);

  /* Called when the document has been built anew (any edit, settings and units too) while the page
   * is shown, and on showing it if it missed one. There is always a model. It is called at each
   * step of a drag, so it should only start a job. */
  void (*refresh) (GbPage *self);

  /* Optional. Whether it has results that took long, and are not in the design. */
  gboolean (*holds_work) (GbPage *self);
};

typedef struct
{
  const char *name;  /* as in GbParamGroup.page */
  const char *title; /* one short word, marked with N_() */
  GType (*get_type) (void);

  /* Optional. A workspace first opens on the first of its pages that suits the vessel. */
  gboolean (*suits) (const GbModel *model);

  gboolean outline; /* its panel lists the items whose parameters name this page */
} GbPageInfo;

GbPage *gb_page_new (const GbPageInfo *info, GbDocument *document);

GbDocument *gb_page_get_document (GbPage *self);

/* The left panel, a GbParamPanel of the groups that name this page. */
GtkWidget *gb_page_get_panel (GbPage *self);

void gb_page_add_to_panel (GbPage *self, GtkWidget *widget, GbPanelPlace place);

/* Starts one of the page's own jobs, and has the next frame wait a moment for it: a frame that just
 * missed the result would put it off by a whole frame more. */
void gb_page_start_job (GbPage *self, GbJob *job, gpointer input);

/* Has `refresh` called as if the document had been built anew. */
void gb_page_queue_refresh (GbPage *self);
