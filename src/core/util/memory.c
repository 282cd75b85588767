#include "core/util/memory.h"

#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#define HUGE_PAGE ((gsize) 2 << 20)

/* The number at @position in a file of numbers, or 0. */
static guint64
read_number (const char *path, guint position)
{
  g_autofree char *text = NULL;
  guint64 number = 0;

  if (!g_file_get_contents (path, &text, NULL, NULL))
    return 0;

  char *at = text;
  for (guint i = 0; i <= position; i++)
    number = g_ascii_strtoull (at, &at, 10);
  return number;
}

static guint64
lower (guint64 limit, guint64 other)
{
  return other > 0 ? MIN (limit, other) : limit;
}

static guint64
address_limit (void)
{
  struct rlimit space = { RLIM_INFINITY };
  struct rlimit data = { RLIM_INFINITY };

  getrlimit (RLIMIT_AS, &space);
  getrlimit (RLIMIT_DATA, &data);
  return MIN (space.rlim_cur, data.rlim_cur);
}

static guint64
group_limit (void)
{
  g_autofree char *groups = NULL;
  guint64 limit =
      lower (G_MAXUINT64, read_number ("/sys/fs/cgroup/memory/memory.limit_in_bytes", 0));
  char *group = g_file_get_contents ("/proc/self/cgroup", &groups, NULL, NULL)
                    ? strstr (groups, "0::/")
                    : NULL;

  /* The limit of any group above holds too. */
  for (char *end = group ? group + strcspn (group, "\n") : NULL; end; end = strrchr (group, '/'))
    {
      *end = '\0';

      g_autofree char *path =
          g_strconcat ("/sys/fs/cgroup", group + strlen ("0::"), "/memory.max", NULL);
      limit = lower (limit, read_number (path, 0));
    }
  return limit;
}

guint64
tfsm_memory_limit (void)
{
  static gsize mebibytes;

  if (g_once_init_enter (&mebibytes))
    {
      guint64 physical = (guint64) sysconf (_SC_PHYS_PAGES) * (guint64) sysconf (_SC_PAGESIZE);

      g_once_init_leave (&mebibytes,
                         MAX (1, lower (lower (physical, address_limit ()), group_limit ()) >> 20));
    }
  return (guint64) mebibytes << 20;
}

guint64
tfsm_memory_in_use (void)
{
  gboolean counts_addresses = address_limit () >> 20 == tfsm_memory_limit () >> 20;

  return read_number ("/proc/self/statm", counts_addresses ? 0 : 1)
         * (guint64) sysconf (_SC_PAGESIZE);
}

void
tfsm_memory_advise (void *block, gsize size)
{
#ifdef MADV_HUGEPAGE
  if (size < 2 * HUGE_PAGE)
    return;

  /* From the start of its page: advice on a part of a mapping would split it, and stop it from
   * growing. */
  gsize offset = (gsize) block % (gsize) sysconf (_SC_PAGESIZE);
  madvise ((char *) block - offset, size + offset, MADV_HUGEPAGE);
#endif
}
