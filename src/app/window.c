#include "app/window.h"

#include "app/dialogs/help.h"
#include "app/documents/examples.h"
#include "app/documents/opening.h"
#include "app/documents/recent.h"
#include "app/documents/saving.h"
#include "app/pages/abstraction-page.h"
#include "app/pages/compare-page.h"
#include "app/pages/draw-page.h"
#include "app/pages/pane.h"
#include "app/pages/welcome-page.h"
#include "app/panels/sidebar.h"
#include "app/panels/simulator.h"
#include "app/window-actions.h"
#include "app/window-state.h"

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
  TfsmDrawPage *draw_page;
  TfsmAbstractionPage *abstraction_page;
  TfsmComparePage *compare_page;
  GMenu *examples_menu;
  GtkDropTarget *drop_target;

  TfsmWorkspace *workspace;
  GSignalGroup *current;
};

G_DEFINE_FINAL_TYPE (TfsmWindow, tfsm_window, ADW_TYPE_APPLICATION_WINDOW)

void
tfsm_window_show (TfsmWindow *self, const char *page, TfsmDocument *a, TfsmDocument *b)
{
  if (a && b)
    tfsm_compare_page_compare (self->compare_page, a, b);
  if (a)
    tfsm_workspace_set_current (self->workspace, a);
  if (page)
    adw_view_stack_set_visible_child_name (self->pages, page);

  TfsmPane *pane = tfsm_pane_find_active (GTK_WIDGET (self));
  if (pane && !g_str_equal (adw_view_stack_get_visible_child_name (self->pages), "compare"))
    tfsm_pane_focus (pane);
}

void
tfsm_window_show_text (TfsmWindow *self)
{
  adw_view_stack_set_visible_child_name (self->pages, "draw");
  tfsm_draw_page_show_text (self->draw_page);
}

void
tfsm_window_toast (TfsmWindow *self, const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);

  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (markup));
}

void
tfsm_window_replay (TfsmWindow *self, const char *word)
{
  gtk_widget_set_visible (GTK_WIDGET (self->simulator), TRUE);
  tfsm_simulator_load (self->simulator, word);
}

static void
update_simulator (TfsmWindow *self)
{
  if (!self->current)
    return;
  if (g_strcmp0 (adw_view_stack_get_visible_child_name (self->pages), "compare") == 0)
    tfsm_simulator_set_documents (self->simulator,
                                  tfsm_compare_page_get_document (self->compare_page, 0),
                                  tfsm_compare_page_get_document (self->compare_page, 1));
  else
    tfsm_simulator_set_documents (self->simulator, tfsm_workspace_get_current (self->workspace),
                                  NULL);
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
  tfsm_close_all (self);
  return GDK_EVENT_STOP;
}

static gboolean
on_drop (TfsmWindow *self, const GValue *value)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (const GSList *link = g_value_get_boxed (value); link; link = link->next)
    g_ptr_array_add (paths, g_file_is_native (link->data) ? g_file_get_path (link->data)
                                                          : g_file_get_uri (link->data));
  tfsm_open_files (self, (const char *const *) paths->pdata, NULL);
  return TRUE;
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
  g_type_ensure (TFSM_TYPE_ABSTRACTION_PAGE);
  g_type_ensure (TFSM_TYPE_COMPARE_PAGE);
  g_type_ensure (TFSM_TYPE_DRAW_PAGE);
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
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, recent_menu);
  gtk_widget_class_bind_template_callback (widget_class, on_close_request);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, flap);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, draw_page);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, abstraction_page);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, compare_page);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, examples_menu);
  gtk_widget_class_bind_template_child (widget_class, TfsmWindow, drop_target);
  gtk_widget_class_bind_template_callback (widget_class, on_drop);
  gtk_widget_class_bind_template_callback (widget_class, on_page_changed);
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

  tfsm_sidebar_set_workspace (self->sidebar, self->workspace);
  tfsm_draw_page_set_workspace (self->draw_page, self->workspace);
  tfsm_abstraction_page_set_workspace (self->abstraction_page, self->workspace);
  tfsm_compare_page_set_workspace (self->compare_page, self->workspace);

  for (const TfsmExample *example = tfsm_examples; example->id; example++)
    {
      g_autofree char *action = g_strconcat ("win.example::", example->id, NULL);

      g_menu_append (self->examples_menu, _ (example->title), action);
    }
  tfsm_recent_fill_menu (self->recent_menu);
  tfsm_window_add_actions (self);
  tfsm_help_add_actions (GTK_APPLICATION_WINDOW (self));
  tfsm_window_state_keep (GTK_WINDOW (self), GTK_WIDGET (self->flap));
  add_property_action (self, "sidebar", self->flap, "reveal-flap");
  add_property_action (self, "simulator", self->simulator, "visible");

  self->current = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->current, "changed", G_CALLBACK (update), self);
  g_signal_connect_object (self->workspace, "switched", G_CALLBACK (update_simulator), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->workspace, "switched", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  update (self);
}
