/* The GError domain and codes of the whole program. */
#pragma once

#include <glib.h>

#define TFSM_ERROR (tfsm_error_quark ())

typedef enum
{
  TFSM_ERROR_SYNTAX,  /* text that cannot be read */
  TFSM_ERROR_INVALID, /* analysis of a machine with errors */
  TFSM_ERROR_KIND,    /* a timed machine where an untimed one is needed, or the reverse */
  TFSM_ERROR_LIMIT,
  TFSM_ERROR_FAILED,
} TfsmError;

GQuark tfsm_error_quark (void);
