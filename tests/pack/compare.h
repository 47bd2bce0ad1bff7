/* Packer paths against the reference. Free of Criterion, so that other processors can run it. */
#ifndef TEST_PACK_COMPARE_H
#define TEST_PACK_COMPARE_H

#include "pack_paths.h"

/* Each tries random cases, and describes the first that differs on standard error. */
bool runs_match_reference(const gfx_pack_path_t *path);
bool bitmaps_match_reference(const gfx_pack_path_t *path);

#endif
