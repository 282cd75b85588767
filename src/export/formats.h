/* The table of all the formats that can be written. `tfsm convert`, `tfsm render` and the Export
 * dialog all work from it, so a new format is one more row. */
#pragma once

#include "core/model/problem.h"
#include "diagram/scene/scene.h"
#include "export/image.h"

/* What is to be exported. Parts that are not at hand are zero: a time axis is only a picture, and a
 * folded abstraction has a scene but no machine. */
typedef struct
{
  TfsmPicture picture;
  const TfsmScene *scene;
  const TfsmMachine *machine;
} TfsmExportSource;

/* The part of the source that a format is written from. */
typedef enum
{
  TFSM_FROM_PICTURE,
  TFSM_FROM_SCENE,
  TFSM_FROM_MACHINE,
} TfsmExportPart;

typedef struct
{
  const char *id; /* on the command line */
  const char *name;
  const char *extension;
  const char *purpose; /* marked for translation */
  TfsmExportPart from;
  gboolean is_raster;
  GBytes *(*write) (const TfsmExportSource *source,
                    const TfsmExportOptions *options,
                    GError **error);
  gboolean offers_real_text; /* it heeds that option */

  /* Warnings about what its readers will get wrong, as TfsmProblem. May be NULL. */
  GPtrArray *(*find_losses) (const TfsmMachine *machine);
} TfsmFormat;

/* Ends with a row of zeros. */
extern const TfsmFormat tfsm_formats[];

/* These return NULL if there is no such format. The second goes by the extension. */
const TfsmFormat *tfsm_format_by_id (const char *id);
const TfsmFormat *tfsm_format_for_path (const char *path);

/* Whether @source has the part that @format is written from. */
gboolean tfsm_format_suits (const TfsmFormat *format, const TfsmExportSource *source);
