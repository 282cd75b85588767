/* Sets the C library's allocator up for a short process with large arrays. */
#pragma once

/* For the start of main(). If an argument is a large file, the program is started afresh with huge
 * pages, which glibc takes only from the environment. That halves the time for such a file. */
void tfsm_set_up_allocator (char **argv);
