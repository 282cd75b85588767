/* The files that can be made of what a pane shows. */
#pragma once

#include "export/image.h"

/* Each needs what those before it need. */
typedef enum
{
  TFSM_FILE_SVG = TFSM_PICTURE_SVG,
  TFSM_FILE_PNG = TFSM_PICTURE_PNG,
  TFSM_FILE_PDF = TFSM_PICTURE_PDF,
  TFSM_FILE_TIKZ, /* needs a scene */
  TFSM_FILE_DOT,  /* needs a machine */
  TFSM_FILE_UPPAAL,
  TFSM_FILE_TCHECKER,
  TFSM_N_FILE_FORMATS
} TfsmFileFormat;

typedef struct
{
  const char *name;
  const char *extension;
  const char *purpose; /* marked for translation */
} TfsmFileFormatInfo;

extern const TfsmFileFormatInfo tfsm_file_formats[TFSM_N_FILE_FORMATS];

typedef struct
{
  TfsmPicture picture;
  const TfsmScene *scene; /* or NULL */
  TfsmMachine *machine;   /* or NULL */
} TfsmSubject;

/* How many of the formats, from the first, suit @subject. */
guint tfsm_subject_count_formats (const TfsmSubject *subject);

/* The format, among the first @count, that the extension of @path stands for; or else @otherwise.
 */
TfsmFileFormat tfsm_file_format_for (const char *path, guint count, TfsmFileFormat otherwise);

/* @options are for pictures; their format is ignored. */
GBytes *tfsm_subject_write (const TfsmSubject *subject,
                            TfsmFileFormat format,
                            TfsmExportOptions options,
                            GError **error);
