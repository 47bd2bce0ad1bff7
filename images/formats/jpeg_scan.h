/* Following a JPEG's Huffman codes, to learn whether its scans hold the whole picture. */
#ifndef GFX_JPEG_SCAN_H
#define GFX_JPEG_SCAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    GFX_JPEG_COMPONENTS = 4,
    GFX_JPEG_QUICK_BITS = 8,
};

typedef struct {
    const uint8_t *counts;                    /* Of codes 1 to 16 bits long; null if undefined. */
    uint16_t quick[1 << GFX_JPEG_QUICK_BITS]; /* By the next bits: length << 8 | symbol, or 0. */
} gfx_jpeg_table_t;

/* A component's part in a scan. */
typedef struct {
    const gfx_jpeg_table_t *dc, *ac;
    unsigned blocks; /* In each unit. */
} gfx_jpeg_part_t;

typedef struct {
    gfx_jpeg_part_t parts[GFX_JPEG_COMPONENTS];
    unsigned part_count;
    uint32_t units;
    uint32_t restart_interval; /* In units; 0 for none. */
    unsigned first, last;      /* The coefficients, in zigzag order. */
    bool refines;              /* It adds a bit to what earlier scans gave. */
    unsigned held_back;        /* Low bits that later scans bring. */
    uint64_t *nonzero;         /* Progressive AC scans: a bit a coefficient, block by block. */
} gfx_jpeg_scan_t;

/* `counts` is followed by its symbols. False if there are more codes than their lengths allow. */
bool gfx_jpeg_make_table(gfx_jpeg_table_t *table, const uint8_t *counts);

/* Whether the coded bytes from `at` to `end` hold the scan's units, no fewer and not many more. */
bool gfx_jpeg_check_scan(const gfx_jpeg_scan_t *scan, const uint8_t *at, const uint8_t *end);

#endif
