#include "cli/allocator.h"

#include <glib/gstdio.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>

#define LARGE_FILE (1 << 20)
#define HUGE_PAGES "glibc.malloc.hugetlb=1"

static gboolean
has_large_file (char **argv)
{
  GStatBuf status;

  for (char **argument = argv + 1; *argument; argument++)
    if (g_stat (*argument, &status) == 0 && status.st_size >= LARGE_FILE)
      return TRUE;
  return FALSE;
}

void
tfsm_set_up_allocator (char **argv)
{
  if (!g_getenv ("GLIBC_TUNABLES") && has_large_file (argv))
    {
      g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);

      g_setenv ("GLIBC_TUNABLES", HUGE_PAGES, TRUE);
      if (self)
        execv (self, argv);
    }

  /* Large arrays come and go. Using their memory again is cheaper than having it mapped anew. */
  mallopt (M_MMAP_THRESHOLD, 32 << 20);
  mallopt (M_TOP_PAD, 32 << 20);
  mallopt (M_ARENA_MAX, 1);
}
#else
void
tfsm_set_up_allocator (char **argv)
{
}
#endif
