/* Chooses how a picture is exported, with a preview, and writes the file. */
#pragma once

#include "diagram/paint/picture.h"
#include "diagram/scene/scene.h"

#include <adwaita.h>

#define TFSM_TYPE_EXPORT_DIALOG (tfsm_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TfsmExportDialog, tfsm_export_dialog, TFSM, EXPORT_DIALOG, AdwWindow)

/* @machine is the whole of what @scene shows, or NULL if that is not at hand. @name is the proposed
 * file name, without an extension. */
void
tfsm_export_scene (GtkWidget *near, TfsmScene *scene, const TfsmMachine *machine, const char *name);

/* Takes the data of @picture, and in the end hands it to @free. */
void
tfsm_export_picture (GtkWidget *near, TfsmPicture picture, GDestroyNotify free, const char *name);
