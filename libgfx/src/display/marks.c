#include "marks.h"

size_t gfx_marks_skip(const uint8_t *map, size_t at, size_t end, uint_fast8_t kind)
{
    if (at >= end) {
        return end;
    }
    const uint8_t *byte = map + (at >> 3);
    uint8_t others = (uint8_t)((*byte ^ kind) << (at & 7));
    if (!others) {
        const uint8_t *const last = map + ((end - 1) >> 3);
        do {
            if (byte == last) {
                return end;
            }
        } while (*++byte == kind);
        others = (uint8_t)(*byte ^ kind);
        at = (size_t)(byte - map) << 3;
    }
    for (unsigned ahead = others; ahead < 0x80; ahead <<= 1) {
        at++;
    }
    return at < end ? at : end;
}

void gfx_marks_set(uint8_t *map, size_t at, size_t end, uint_fast8_t kind)
{
    uint8_t *byte = map + (at >> 3);
    uint8_t *const last = map + ((end - 1) >> 3);
    unsigned mask = 0xFFU >> (at & 7);
    for (; byte != last; byte++, mask = 0xFF) {
        *byte ^= (uint8_t)((*byte ^ kind) & mask);
    }
    *byte ^= (uint8_t)((*byte ^ kind) & mask & 0xFF80U >> ((end - 1) & 7));
}
