/* The workloads, the same on the host and on a microcontroller. See docs/contributing.md. */
#ifndef BENCH_WORKLOADS_H
#define BENCH_WORKLOADS_H

#include "gfx/display.h"
#include "gfx/pack.h"

enum {
    STAGE_SKEWS = 4, /* Every position of a byte within a word. */
    SPRITE_WIDTH = 64,
    SPRITE_HEIGHT = 48,
    STAGE_DISPLAY_BYTES = GFX_DISPLAY_BYTES(160, 100, 4),
    STAGE_PAGE_BYTES = GFX_PACK_BYTES(160, 100, 4),
    STAGE_SPRITE_BYTES = GFX_CANVAS_BYTES(SPRITE_WIDTH, SPRITE_HEIGHT, 4),
};

/* What a workload works on: a display whose bus only counts bytes, a sprite, and room for pages. */
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): small members first, for a Cortex-M0.
typedef struct {
    gfx_canvas_t *canvas;
    gfx_bitmap_t sprite;
    uint8_t *pages;
    size_t page_bytes;
    gfx_status_t status;
    uint32_t sent;
    uint32_t digest;
    gfx_bus_t bus;
    gfx_display_t display;
    _Alignas(64) uint8_t memory[STAGE_DISPLAY_BYTES + STAGE_SKEWS];
    _Alignas(64) uint8_t page_memory[STAGE_PAGE_BYTES + STAGE_SKEWS];
    _Alignas(64) uint8_t sprite_memory[STAGE_SPRITE_BYTES + STAGE_SKEWS];
} stage_t;

/* Tells the host benchmark which baselines can do the same work. */
typedef enum {
    WORKLOAD_FILL,
    WORKLOAD_BLIT,
    WORKLOAD_STROKES,
    WORKLOAD_PACK,
    WORKLOAD_FRAME,
} workload_kind_t;

typedef struct {
    const char *name;
    void (*run)(stage_t *stage);
    workload_kind_t kind;
    uint8_t depth;   /* 1 is a 192x64 ST7525, and 4 a 160x100 ST7528. */
    gfx_rect_t area; /* The box that the work lies in. */
} workload_t;

/* A null name ends the table. */
extern const workload_t workloads[];

/*
 * Opens the display and fills the canvas and the sprite with random bits. The display's memory
 * starts `canvas_skew` bytes past a word boundary, and the sprite and the pages `other_skew`. A
 * failure, here or in a workload, is left in `stage->status`.
 */
void stage_prepare(stage_t *stage, uint8_t depth, size_t canvas_skew, size_t other_skew);

/* Fills the canvas with random bits, and marks nothing. */
void stage_scramble_canvas(stage_t *stage);

/* Runs a workload once and flushes. Digests the bytes on the bus, the pages and the canvas. */
uint32_t workload_digest(const workload_t *workload, stage_t *stage);

/* The `wait` of a bus with no chip on it. */
void skip_wait(void *context, uint32_t microseconds);

#endif
