#include "app/study/study-preview.h"

#include "app/job.h"
#include "app/scene/hull-scene.h"
#include "app/scene/scene-view.h"
#include "app/widgets/drawing-view.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/plots/sweep-plot.h"

struct _GbStudyPreview
{
  GtkBox parent_instance;
  GtkLabel *figures;
  GbDrawingView *body;
  GbSceneView *scene;
  GbJob *job;
};

G_DEFINE_FINAL_TYPE (GbStudyPreview, gb_study_preview, GTK_TYPE_BOX)

typedef struct
{
  GbModel *present;
  GbDesign *design; /* at the point, or NULL */
  GbUnits units;
} Request;

typedef struct
{
  GbDrawing *body;
  GbScene *scene;
} Pictures;

static void
request_free (gpointer data)
{
  Request *request = data;
  gb_model_unref (request->present);
  g_clear_pointer (&request->design, gb_design_unref);
  g_free (request);
}

static void
pictures_free (gpointer data)
{
  Pictures *pictures = data;
  gb_drawing_unref (pictures->body);
  gb_scene_unref (pictures->scene);
  g_free (pictures);
}

/* Each hull is cut at its own stations, so that like sections are compared at any length. */
static gpointer
make_pictures (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  g_autoptr (GbModel) point =
      request->design ? gb_model_build (request->design, request->present, NULL) : NULL;
  const GbModel *model = point ? point : request->present;
  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_autoptr (GbLines) ghost = point ? gb_model_lines (request->present) : NULL;
  GbLayout layout = gb_layout_new (lines, ghost, GB_VIEWS (GB_VIEW_BODY));

  Pictures *pictures = g_new (Pictures, 1);
  pictures->body = gb_lines_plan_new (
      lines, &layout, (GbPlanStyle){ .parent = ghost, .bare = TRUE, .units = request->units });
  pictures->scene =
      gb_hull_scene_new (model, lines, point ? request->present : NULL, GB_FINISH_PAINT, NULL);
  return pictures;
}

static void
show_pictures (gpointer owner, gpointer result, const GError *error)
{
  GbStudyPreview *self = owner;
  Pictures *pictures = result;
  gb_drawing_view_set_drawing (self->body, pictures->body);
  gb_scene_view_set_scene (self->scene, pictures->scene);
  pictures_free (pictures);
}

static const GbWork work = { make_pictures, show_pictures, request_free, pictures_free };

void
gb_study_preview_show (GbStudyPreview *self, GbModel *present, const GbSweep *sweep, guint row,
                       GbUnits units)
{
  Request *request = g_new (Request, 1);
  *request =
      (Request){ gb_model_ref (present), sweep ? gb_design_copy (present->design) : NULL, units };
  if (sweep && !gb_sweep_apply (sweep, row, request->design, NULL))
    g_clear_pointer (&request->design, gb_design_unref);
  gb_job_start (self->job, request);

  g_autofree char *figures = sweep ? gb_sweep_describe_row (sweep, row, units) : NULL;
  gtk_label_set_text (self->figures,
                      sweep ? figures
                            : _ ("Point at a result, or select its row, to see that hull over the "
                                 "present one. Click it, or press Enter on its row, to adopt it."));
}

static void
gb_study_preview_class_init (GbStudyPreviewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/study-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, GbStudyPreview, figures);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPreview, body);
  gtk_widget_class_bind_template_child (widget_class, GbStudyPreview, scene);
}

static void
gb_study_preview_init (GbStudyPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
}
