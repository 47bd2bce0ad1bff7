/* The packer's paths as contenders. */
#ifndef BENCH_PACKING_H
#define BENCH_PACKING_H

#include "bench.h"
#include "pack_paths.h"

typedef struct {
    gfx_bitmap_t bitmap;
    uint8_t *pages;
    gfx_transpose_t *transpose;
} packing_t;

/* Adds the per-pixel reference and then each path. Their contexts are kept in `packings`. */
void packing_add_contenders(bench_case_t *job, packing_t packings[BENCH_MAX_CONTENDERS],
                            const gfx_bitmap_t *bitmap, uint8_t *pages);

/* The digest of a packing_t's pages. */
uint32_t packing_digest(void *context);

#endif
