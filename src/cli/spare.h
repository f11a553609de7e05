/* An output that is also one of the run's inputs would destroy it, so the old file is kept. */
#pragma once

#include "cli/command.h"

/* Runs the command. If -o names a file that it reads, other than a design that is saved again, that
 * is first copied beside itself, and a warning says where. A failed run leaves no copy. */
gboolean gb_run_sparing_inputs (const GbCommand *command, GbRun *run, GError **error);
