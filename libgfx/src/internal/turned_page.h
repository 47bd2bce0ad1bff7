/* The vector path for a canvas turned by a quarter, where a page's lines lie along one row. */
#ifndef GFX_TURNED_PAGE_H
#define GFX_TURNED_PAGE_H

#include "pack_paths.h"

#ifdef GFX_PACK_X86
typedef struct {
    const uint8_t *from; /* The byte with the first line, in the first column's row. */
    size_t stride, columns;
    unsigned depth;
    unsigned early; /* Bits of that byte before the first line. */
    unsigned lines; /* 1 to 8. */
    bool flipped;   /* The last line is the lowest, not the first. */
} gfx_turned_page_t;

/*
 * Writes `depth` bytes for each column, and reads up to five of each row. Returns false, having
 * done nothing, if the processor has no AVX2 or there are too few columns to fill a vector.
 */
bool gfx_pack_turned_avx2(const gfx_turned_page_t *page, uint8_t *out);
#endif

#endif
