#include "marks.h"

size_t gfx_marks_skip(const uint8_t *map, size_t at, size_t end, uint_fast8_t kind)
{
    for (; at < end; at = (at | 7) + 1) {
        if (map[at >> 3] == kind) {
            continue;
        }
        for (uint8_t ahead = (uint8_t)((map[at >> 3] ^ kind) << (at & 7)); ahead; at++) {
            if (ahead & 0x80) {
                return at < end ? at : end;
            }
            ahead = (uint8_t)(ahead << 1);
        }
    }
    return end;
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
