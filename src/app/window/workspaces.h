/* The six workspaces, and the pages of each. */
#pragma once

#include "app/page.h"

#define GB_N_WORKSPACES 6

typedef struct
{
  const char *name;
  const char *title, *purpose;    /* marked with N_() */
  const GbPageInfo *const *pages; /* ends with NULL */
} GbWorkspace;

/* In the order of their tabs. */
extern const GbWorkspace gb_workspaces[GB_N_WORKSPACES];

/* Each is NULL if there is no such name. The page's workspace is stored unless that is NULL. */
const GbWorkspace *gb_workspace_find (const char *name);
const GbPageInfo *gb_workspaces_find_page (const char *name, const GbWorkspace **workspace);

/* The first of its pages that suits the vessel; `model` may be NULL. */
const GbPageInfo *gb_workspace_first_page (const GbWorkspace *workspace, const GbModel *model);

/* The page `by` places after `page`, or before it, going round all the workspaces. */
const GbPageInfo *gb_workspaces_turn (const GbPageInfo *page, int by);
