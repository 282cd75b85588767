/* What the window shows while no machine is open. */
#pragma once

#include <adwaita.h>

#define TFSM_TYPE_WELCOME_PAGE (tfsm_welcome_page_get_type ())
G_DECLARE_FINAL_TYPE (TfsmWelcomePage, tfsm_welcome_page, TFSM, WELCOME_PAGE, AdwBin)
