/* The fields of a study, and the list of those that the design keeps. An edit that can be read is
 * saved in the design as one undo step; one that cannot is explained below the fields.
 *
 * Signal: "switched", when another study is shown. */
#pragma once

#include "app/document.h"
#include "study/sweep.h"

#include <adwaita.h>

#define GB_TYPE_STUDY_FORM (gb_study_form_get_type ())
G_DECLARE_FINAL_TYPE (GbStudyForm, gb_study_form, GB, STUDY_FORM, GtkBox)

GtkWidget *gb_study_form_new (GbDocument *document);

/* Follows the design, which must have been built: after an undo, say, or a change of units. */
void gb_study_form_refresh (GbStudyForm *self);

/* Saves the study in the design, and returns a sweep of it that is ready to run; or else shows why
 * it cannot, and returns NULL. */
GbSweep *gb_study_form_submit (GbStudyForm *self);

/* Adds `study` to the design, and shows it. */
void gb_study_form_add (GbStudyForm *self, const GbStudy *study);
