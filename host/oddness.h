/*
 * How unlike people's text some bytes are in each encoding. Everyday text scores 0, and a rare
 * character adds GFX_ODD_RARE. Whether the bytes are valid is not looked at.
 */
#ifndef GFX_ODDNESS_H
#define GFX_ODDNESS_H

#include <stddef.h>
#include <stdint.h>

enum {
    GFX_ODD_SLIGHT = 1,
    GFX_ODD_UNCOMMON = 2,
    GFX_ODD_RARE = 4,
};

typedef size_t gfx_oddness_t(const uint8_t *bytes, size_t size);

gfx_oddness_t gfx_oddness_utf8, gfx_oddness_gbk, gfx_oddness_big5, gfx_oddness_shift_jis,
    gfx_oddness_cp1252, gfx_oddness_cp1251;

#endif
