#include "app/window.h"

#include "app/dialogs/help.h"
#include "app/dialogs/messages.h"
#include "app/documents/examples.h"
#include "app/documents/opening.h"
#include "app/documents/recent.h"
#include "app/documents/saving.h"
#include "app/pages/draw-page.h"
#include "app/pages/pages.h"
#include "app/pages/welcome-page.h"
#include "app/panels/progress.h"
#include "app/panels/sidebar.h"
#include "app/panels/simulator.h"
#include "app/panes/pane.h"
#include "app/typing-guard.h"
#include "app/window-actions.h"
#include "app/window-size.h"
#include "app/window-state.h"
#include "views/room.h"

#include <glib/gi18n.h>

struct _TfsmWindow
{
  AdwApplicationWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkStack *content;
  GtkStack *title_stack;
  GtkWidget *sidebar_button;
  GtkWidget *save_button;
  GtkWidget *history_buttons;
  GtkWidget *simulator_button;
  TfsmSimulator *simulator;
  GMenu *recent_menu;
  AdwFlap *flap;
  TfsmSidebar *sidebar;
  AdwViewStack *pages;
  GtkBox *progress_area;
  GMenu *examples_menu;
  GtkDropTarget *drop_target;

  TfsmWorkspace *workspace;
  GSignalGroup *current;
  TfsmSidebarChoices sidebar_choices;
};

G_DEFINE_FINAL_TYPE (TfsmWindow, tfsm_window, ADW_TYPE_APPLICATION_WINDOW)

static gboolean
shows_pair (TfsmWindow *self)
{
  const TfsmPage *page = tfsm_page_by_id (adw_view_stack_get_visible_child_name (self->pages));

  return page && page->shows_pair;
}

void
tfsm_window_show (TfsmWindow *self, const char *page, TfsmDocument *a, TfsmDocument *b)
{
  if (!tfsm_workspace_finish_typing (self->workspace))
    return;
  if (a && b)
    tfsm_workspace_set_pair (self->workspace, a, b);
  if (a)
    tfsm_workspace_set_current (self->workspace, a);
  if (page)
    adw_view_stack_set_visible_child_name (self->pages, page);

  TfsmPane *pane = tfsm_pane_find_active (GTK_WIDGET (self));
  if (pane && !shows_pair (self))
    tfsm_pane_focus (pane);
}

void
tfsm_window_show_text (TfsmWindow *self)
{
  if (!tfsm_workspace_finish_typing (self->workspace))
    return;
  adw_view_stack_set_visible_child_name (self->pages, "draw");
  tfsm_draw_page_show_text (TFSM_DRAW_PAGE (
      adw_bin_get_child (ADW_BIN (adw_view_stack_get_visible_child (self->pages)))));
}

typedef struct
{
  TfsmWindow *window;
  const TfsmPage *page; /* or NULL */
} Destination;

static void
show_opened (const TfsmOpened *opened, gpointer data)
{
  g_autofree Destination *destination = data;
  g_autoptr (TfsmWindow) self = destination->window;
  const char *page = opened->documents->len == 2 ? "compare" : NULL;
  TfsmDocument *shown[2] = { NULL, NULL };

  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;
  for (guint i = 0; i < MIN (opened->documents->len, G_N_ELEMENTS (shown)); i++)
    shown[i] = opened->documents->pdata[i];
  tfsm_window_show (self, destination->page ? destination->page->id : page, shown[0], shown[1]);

  for (guint i = G_N_ELEMENTS (shown); i-- > 0;)
    if (shown[i] && tfsm_document_get_buffer (shown[i])->unreadable)
      {
        tfsm_workspace_set_current (self->workspace, shown[i]);
        tfsm_window_show_text (self);
      }
  if (opened->heading)
    tfsm_show_error (GTK_WIDGET (self), opened->heading, opened->failures->str);
}

void
tfsm_window_open (TfsmWindow *self, GPtrArray *files, const char *page)
{
  tfsm_open_files (self->workspace, files, show_opened,
                   g_memdup2 (&(Destination){ g_object_ref (self), tfsm_page_by_id (page) },
                              sizeof (Destination)));
}

void
tfsm_window_replay (TfsmWindow *self, const char *word, gboolean whole, const char *observed)
{
  if (!tfsm_workspace_finish_typing (self->workspace))
    return;
  gtk_widget_set_visible (GTK_WIDGET (self->simulator), TRUE);
  tfsm_simulator_load (self->simulator, word, whole, observed);
}

static void
forget_failure (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (TFSM_WINDOW (self)->current)
    tfsm_simulator_forget_failure (TFSM_WINDOW (self)->simulator);
}

static void
update_simulator (TfsmWindow *self)
{
  if (!self->current)
    return;
  if (shows_pair (self))
    tfsm_simulator_set_documents (self->simulator, tfsm_workspace_get_pair (self->workspace, 0),
                                  tfsm_workspace_get_pair (self->workspace, 1));
  else
    tfsm_simulator_set_documents (self->simulator, tfsm_workspace_get_current (self->workspace),
                                  NULL);
}

static TfsmChoice *
sidebar_choice (TfsmWindow *self)
{
  return shows_pair (self) ? &self->sidebar_choices.beside_pair : &self->sidebar_choices.beside_one;
}

/* A page about a pair has its own means of choosing machines. */
static void
update_sidebar (TfsmWindow *self)
{
  if (!self->current)
    return;

  guint count = g_list_model_get_n_items (tfsm_workspace_get_documents (self->workspace));
  gboolean shown = *sidebar_choice (self) == TFSM_CHOICE_SHOWN;
  int width = 0;
  int height = 0;

  tfsm_get_window_size (self, &width, &height);
  if (*sidebar_choice (self) == TFSM_CHOICE_NONE)
    shown = !shows_pair (self) && tfsm_sidebar_has_room (count, width);
  adw_flap_set_reveal_flap (self->flap, shown);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "sidebar")),
      g_variant_new_boolean (shown));
}

static void
choose_sidebar (GSimpleAction *action, GVariant *shown, gpointer self)
{
  *sidebar_choice (self) = g_variant_get_boolean (shown) ? TFSM_CHOICE_SHOWN : TFSM_CHOICE_HIDDEN;
  update_sidebar (self);
}

static void
update (TfsmWindow *self)
{
  TfsmDocument *document = tfsm_workspace_get_current (self->workspace);
  g_autofree char *name = document ? tfsm_document_get_marked_title (document) : NULL;
  g_autofree char *title = name ? g_strdup_printf (_ ("%s – TFSM Editor"), name) : NULL;

  g_signal_group_set_target (self->current, document);
  gtk_window_set_title (GTK_WINDOW (self), title ? title : _ ("TFSM Editor"));
  gtk_stack_set_visible_child_name (self->content, document ? "machines" : "welcome");
  gtk_stack_set_visible_child_name (self->title_stack, document ? "machines" : "welcome");
  gtk_widget_set_visible (self->sidebar_button, document != NULL);
  gtk_widget_set_visible (self->save_button, document != NULL);
  gtk_widget_set_visible (self->simulator_button, document != NULL);
  gtk_widget_set_visible (self->history_buttons, document != NULL);
  tfsm_window_update_actions (self);
}

/* GTK 4.8 tells screen readers of every page of a stack, so the content of the others is hidden.
 * Each page is a bin, since hiding the page itself would hide its tab. */
static void
on_page_changed (TfsmWindow *self, GParamSpec *property, GtkWidget *stack)
{
  g_autoptr (GtkWidget) shown = NULL;

  g_object_get (stack, "visible-child", &shown, NULL);
  for (GtkWidget *page = gtk_widget_get_first_child (stack); page;
       page = gtk_widget_get_next_sibling (page))
    gtk_widget_set_visible (adw_bin_get_child (ADW_BIN (page)), page == shown);
}

static gboolean
on_close_request (TfsmWindow *self)
{
  tfsm_close_all (GTK_WINDOW (self));
  return GDK_EVENT_STOP;
}

static gboolean
on_drop (TfsmWindow *self, const GValue *value)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  for (const GSList *link = g_value_get_boxed (value); link; link = link->next)
    g_ptr_array_add (files, g_object_ref (link->data));
  tfsm_window_open (self, files, NULL);
  return TRUE;
}

/* Wherever the focus has gone, Escape still gives up text that was refused. */
static gboolean
on_escape (GtkWidget *widget, GVariant *arguments, gpointer unused)
{
  return tfsm_workspace_cancel_typing (TFSM_WINDOW (widget)->workspace);
}

static void
add_pages (TfsmWindow *self)
{
  for (const TfsmPage *page = tfsm_pages; page->id; page++)
    {
      GtkWidget *content = page->create (self->workspace);
      GtkWidget *bin = g_object_new (ADW_TYPE_BIN, "child", content, NULL);

      gtk_widget_set_visible (content, page == tfsm_pages);
      adw_view_stack_page_set_use_underline (
          adw_view_stack_add_titled_with_icon (self->pages, bin, page->id, _ (page->title),
                                               page->icon),
          TRUE);
    }
  tfsm_guard_stack (self->pages);
}

static void
tfsm_window_dispose (GObject *object)
{
  g_clear_object (&TFSM_WINDOW (object)->current);
  G_OBJECT_CLASS (tfsm_window_parent_class)->dispose (object);
}

static void
tfsm_window_class_init (TfsmWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_window_dispose;
  g_type_ensure (TFSM_TYPE_SIDEBAR);
  g_type_ensure (TFSM_TYPE_SIMULATOR);
  g_type_ensure (TFSM_TYPE_WELCOME_PAGE);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/window.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, content);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, title_stack);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, sidebar_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, save_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, history_buttons);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, simulator_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, simulator);
  gtk_widget_class_bind_template_callback (widget_class, update_simulator);
  gtk_widget_class_bind_template_callback (widget_class, update_sidebar);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, recent_menu);
  gtk_widget_class_bind_template_callback (widget_class, on_close_request);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, flap);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, progress_area);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, examples_menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, drop_target);
  gtk_widget_class_bind_template_callback (widget_class, on_drop);
  gtk_widget_class_bind_template_callback (widget_class, on_page_changed);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Escape, 0, on_escape, NULL);
}

static void
add_property_action (TfsmWindow *self, const char *name, gpointer object, const char *property)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, object, property);

  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

static void
tfsm_window_init (TfsmWindow *self)
{
  self->workspace = g_object_new (TFSM_TYPE_WORKSPACE, NULL);
  tfsm_workspace_attach (self->workspace, GTK_WINDOW (self));
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drop_target_set_gtypes (self->drop_target, (GType[]){ GDK_TYPE_FILE_LIST }, 1);

  tfsm_set_toast_overlay (self->toasts);
  tfsm_set_progress_area (self->progress_area);
  tfsm_sidebar_set_workspace (self->sidebar, self->workspace);
  add_pages (self);

  for (const TfsmExample *example = tfsm_examples; example->id; example++)
    {
      g_autofree char *action = g_strconcat ("win.example::", example->id, NULL);

      g_menu_append (self->examples_menu, _ (example->title), action);
    }
  tfsm_recent_fill_menu (self->recent_menu);
  tfsm_window_add_actions (self);
  tfsm_help_add_actions (GTK_APPLICATION_WINDOW (self));
  tfsm_window_state_keep (GTK_WINDOW (self), &self->sidebar_choices);
  g_action_map_add_action_entries (
      G_ACTION_MAP (self),
      (GActionEntry[]){ { "sidebar", NULL, NULL, "false", choose_sidebar },
                        { "forget-failure", forget_failure } },
      2, self);
  add_property_action (self, "simulator", self->simulator, "visible");

  self->current = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->current, "changed", G_CALLBACK (update), self);
  g_signal_connect_object (self->workspace, "switched", G_CALLBACK (update_simulator), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->workspace, "paired", G_CALLBACK (update_simulator), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->workspace, "switched", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (tfsm_workspace_get_documents (self->workspace), "items-changed",
                           G_CALLBACK (update_sidebar), self, G_CONNECT_SWAPPED);
  tfsm_follow_window_size (self, G_CALLBACK (update_sidebar));
  update_sidebar (self);
  update (self);
}
