/* A form for what is selected, or for the machine as a whole. */
#pragma once

#include "app/documents/document.h"

#include <adwaita.h>

#define TFSM_TYPE_INSPECTOR (tfsm_inspector_get_type ())
G_DECLARE_FINAL_TYPE (TfsmInspector, tfsm_inspector, TFSM, INSPECTOR, GtkBox)

void tfsm_inspector_set_document (TfsmInspector *self, TfsmDocument *document);
