/* All that a window shows of one document below its header: the side panel, and the page in sight.
 * A page is made when it is first shown.
 *
 * Signal: "turned", when another page is shown. */
#pragma once

#include "app/window/workspaces.h"

#define GB_TYPE_DESK (gb_desk_get_type ())
G_DECLARE_FINAL_TYPE (GbDesk, gb_desk, GB, DESK, AdwBin)

/* It shows no page until it is told to. */
GbDesk *gb_desk_new (GbDocument *document);

void gb_desk_show_page (GbDesk *self, const GbPageInfo *info);

/* At the page that it was left on, else at the first that suits the vessel. */
void gb_desk_show_workspace (GbDesk *self, const GbWorkspace *workspace);

/* Both are NULL until a page is shown. */
const GbPageInfo *gb_desk_get_page (GbDesk *self);
const GbWorkspace *gb_desk_get_workspace (GbDesk *self);

void gb_desk_show_panel (GbDesk *self, gboolean shown);
void gb_desk_start_search (GbDesk *self);

/* Whether any page has results that took long, and are not in the design. */
gboolean gb_desk_holds_work (GbDesk *self);
