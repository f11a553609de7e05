/* The exit statuses of garboard-cad. */
#pragma once

typedef enum
{
  GB_CAD_DONE,
  GB_CAD_USAGE = 2,
  GB_CAD_UNREAD,
  GB_CAD_OPEN, /* the faces do not sew into a closed shell */
  GB_CAD_INVALID,
  GB_CAD_UNWRITTEN,
} GbCadStatus;
