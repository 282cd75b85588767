/* The lines by which tests talk to a program: "reset", "wait D" and "input NAME", each answered by
 * any "output AFTER NAME" and then "ok" or "refused". A name is the rest of its line, with \n and
 * \\ escaped. Lines are given and taken without their ends. */
#pragma once

#include "core/testing/implementation.h"

/* The longest that is taken. */
#define TFSM_LONGEST_PROTOCOL_LINE 8192

char *tfsm_request_to_line (const TfsmRequest *request);

/* The input of @request points into @line, which is changed. */
gboolean tfsm_request_from_line (char *line, TfsmRequest *request, GError **error);

/* All its lines, with their ends. */
void tfsm_response_append (GString *text, const TfsmResponse *response);

/* Adds one line of the answer to @request to @response, and sets @is_last. */
gboolean tfsm_response_add_line (TfsmResponse *response,
                                 const TfsmRequest *request,
                                 char *line,
                                 gboolean *is_last,
                                 GError **error);
