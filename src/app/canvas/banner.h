/* Tells what stands between the user and a document: a changed file, recovered changes, or text
 * with errors. */
#pragma once

#include "app/documents/document.h"

#include <adwaita.h>

#define TFSM_TYPE_BANNER (tfsm_banner_get_type ())
G_DECLARE_FINAL_TYPE (TfsmBanner, tfsm_banner, TFSM, BANNER, GtkBox)

void tfsm_banner_set_document (TfsmBanner *self, TfsmDocument *document);
