/* Writes a PNG that is too large for Cairo's own writer, which holds all the pixels at once and
 * takes longer to compress them than to paint them. */
#pragma once

#include "export/image.h"

/* Appends the file to @file. It is painted a band of rows at a time, and stops between two if the
 * budget of @options is cancelled. */
cairo_status_t
tfsm_large_png_write (const TfsmPicture *picture, const TfsmExportOptions *options, GString *file);
