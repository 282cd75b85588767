/* Pictures as files: cropped to what is drawn, and always in the light style. */
#pragma once

#include "diagram/paint/palette.h"
#include "diagram/scene/scene.h"

typedef enum
{
  TFSM_PICTURE_SVG,
  TFSM_PICTURE_PNG,
  TFSM_PICTURE_PDF,
} TfsmPictureFormat;

#define TFSM_DEFAULT_PNG_SCALE 2.0

typedef struct
{
  TfsmPictureFormat format;
  double scale; /* pixels of the file for each pixel at 100% */
  gboolean transparent;
} TfsmExportOptions;

/* Anything that can be painted. */
typedef struct
{
  TfsmRect bounds;
  void (*paint) (cairo_t *cr, gconstpointer data, const TfsmPalette *palette);
  gconstpointer data;
} TfsmPicture;

/* @scene must outlive the result. */
TfsmPicture tfsm_scene_picture (const TfsmScene *scene);

/* The width and height of the file, margin included, in pixels. */
TfsmPoint tfsm_export_size (const TfsmPicture *picture, double scale);

/* Paints @picture as it is exported, from the origin of @cr. */
void tfsm_export_paint (cairo_t *cr, const TfsmPicture *picture, const TfsmExportOptions *options);

/* Returns the content of the file. */
GBytes *tfsm_export (const TfsmPicture *picture, const TfsmExportOptions *options, GError **error);
