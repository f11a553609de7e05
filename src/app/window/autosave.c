#include "app/window/autosave.h"

#include "app/job.h"
#include "app/widgets/host.h"
#include "base/i18n.h"

#define EDIT_MS 100
#define GESTURE_MS 1000

struct _GbAutosave
{
  GObject parent_instance;
  GbDocument *document;
  GtkWidget *window;
  GbAutosaveSlot *slot;
  GbJob *job;
  guint timer;
  gboolean failing;
};

G_DEFINE_FINAL_TYPE (GbAutosave, gb_autosave, G_TYPE_OBJECT)

typedef struct
{
  GbAutosaveSlot *slot;
  GbDesign *design; /* NULL when nothing is unsaved */
  char *origin, *fingerprint;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;
  gb_autosave_slot_unref (request->slot);
  g_clear_pointer (&request->design, gb_design_unref);
  g_free (request->origin);
  g_free (request->fingerprint);
  g_free (request);
}

static gpointer
write_copy (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  gb_autosave_slot_write (request->slot, request->design, request->origin, request->fingerprint,
                          error);
  return NULL;
}

static void
on_written (gpointer owner, gpointer result, const GError *error)
{
  GbAutosave *self = owner;
  if (error && !self->failing)
    gb_toast (self->window, _ ("Unsaved changes are not being kept safe. %s"), error->message);
  self->failing = error != NULL;
}

static const GbWork write_work = { write_copy, on_written, request_free, NULL };

static gboolean
on_timer (gpointer data)
{
  GbAutosave *self = data;
  gboolean unsaved = gb_document_in_gesture (self->document)
                     || gb_history_is_modified (gb_document_get_history (self->document));
  Request request = {
    gb_autosave_slot_ref (self->slot),
    unsaved ? gb_design_ref (gb_document_get_design (self->document)) : NULL,
    g_strdup (gb_document_get_path (self->document)),
    g_strdup (gb_document_get_fingerprint (self->document)),
  };
  self->timer = 0;
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
  return G_SOURCE_REMOVE;
}

static void
on_changed (GbAutosave *self)
{
  gboolean gesture = gb_document_in_gesture (self->document);
  if (!gesture)
    g_clear_handle_id (&self->timer, g_source_remove);
  if (!self->timer)
    self->timer = g_timeout_add (gesture ? GESTURE_MS : EDIT_MS, on_timer, self);
}

GbAutosave *
gb_autosave_new (GbDocument *document, GtkWidget *window)
{
  GbAutosave *self = g_object_new (GB_TYPE_AUTOSAVE, NULL);
  self->document = g_object_ref (document);
  self->window = window;
  g_signal_connect_object (document, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  on_changed (self);
  return self;
}

void
gb_autosave_resume (GbAutosave *self, GbAutosaveSlot *slot)
{
  self->slot->erased = TRUE;
  gb_autosave_slot_unref (self->slot);
  self->slot = gb_autosave_slot_ref (slot);
}

/* A write that is under way holds the slot, so the files go after it has ended. */
void
gb_autosave_discard (GbAutosave *self)
{
  self->slot->erased = TRUE;
  g_object_unref (self);
}

static void
gb_autosave_finalize (GObject *object)
{
  GbAutosave *self = GB_AUTOSAVE (object);
  g_clear_handle_id (&self->timer, g_source_remove);
  gb_autosave_slot_unref (self->slot);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gb_autosave_parent_class)->finalize (object);
}

static void
gb_autosave_class_init (GbAutosaveClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_autosave_finalize;
}

static void
gb_autosave_init (GbAutosave *self)
{
  self->slot = gb_autosave_slot_new ();
  self->job = gb_job_new (self, &write_work);
}
