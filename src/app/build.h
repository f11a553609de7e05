/* What a document has its worker do: build a design, and the parent that it is compared with. */
#pragma once

#include "app/params/stretch.h"

typedef struct
{
  GbDesign *design, *original;
  GbModel *model;    /* of `design`, unless there is an `error`: then the last good one, or NULL */
  GbModel *parent;   /* or NULL */
  GArray *ranges;    /* GbRange, for the sliders of `model` */
  GbStretch stretch; /* of `model`, from the original */
  GError *error, *parent_error;
} GbBuild;

/* A request for `design`, which starts from the models of `last`. */
GbBuild *gb_build_new (GbDesign *design, GbDesign *original, const GbBuild *last);
void gb_build_free (GbBuild *build);

/* The finished build for a request. It is safe in any thread. */
GbBuild *gb_build_run (const GbBuild *request, const GbProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbBuild, gb_build_free)
