/*
 * Maps with a bit for each thing that has to be sent: the canvas's dirty cells, and the shadow's
 * stale units. The first mark is the first byte's high bit.
 */
#ifndef GFX_MARKS_H
#define GFX_MARKS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Eight marks of a kind. */
enum {
    GFX_UNMARKED = 0x00,
    GFX_MARKED = 0xFF,
};

static inline bool gfx_is_marked(const uint8_t *map, size_t at)
{
    return (unsigned)map[at >> 3] << (at & 7) & 0x80;
}

/* Moves `at` past the marks of this kind, but not past `end`. */
size_t gfx_marks_skip(const uint8_t *map, size_t at, size_t end, uint_fast8_t kind);

/* Gives the marks from `at` up to `end`, which is greater, this kind. */
void gfx_marks_set(uint8_t *map, size_t at, size_t end, uint_fast8_t kind);

#endif
