/* A setting that is given and has no effect says so. */
#pragma once

#include "cli/command.h"

/* Warns of each --set that the other settings switch off, or that the command does not read. */
void gb_run_warn_of_idle (const GbCommand *command, GbRun *run);
