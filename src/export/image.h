/* Pictures as SVG, PNG and PDF: cropped to what is drawn, and always in the light style. */
#pragma once

#include "core/util/budget.h"
#include "diagram/paint/picture.h"

typedef enum
{
  TFSM_IMAGE_SVG,
  TFSM_IMAGE_PNG,
  TFSM_IMAGE_PDF,
} TfsmImageType;

#define TFSM_DEFAULT_PNG_SCALE 2.0

typedef struct
{
  double scale; /* pixels of the file for each pixel at 100% */
  gboolean transparent;
  TfsmBudget budget;
  gboolean real_text; /* an SVG has text that can be searched and edited, not outlines */
} TfsmExportOptions;

/* The width and height of the file, margin included, in pixels. */
TfsmPoint tfsm_export_size (const TfsmPicture *picture, double scale);

/* TFSM_DEFAULT_PNG_SCALE, or 1 for a picture that would be huge at that. */
double tfsm_default_png_scale (const TfsmPicture *picture);

/* Paints @picture as it is exported, from the origin of @cr. */
void tfsm_export_paint (cairo_t *cr, const TfsmPicture *picture, const TfsmExportOptions *options);

/* Returns the content of the file. */
GBytes *tfsm_image_write (const TfsmPicture *picture,
                          TfsmImageType type,
                          const TfsmExportOptions *options,
                          GError **error);
