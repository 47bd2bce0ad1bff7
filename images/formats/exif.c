#include <string.h>

#include "reader.h"

enum {
    HEADER_SIZE = 8,
    ENTRY_SIZE = 12,
    TAG_ORIENTATION = 0x0112,
    TYPE_LONG = 4,
};

uint8_t gfx_exif_orientation(const uint8_t *tiff, size_t size)
{
    if (size < HEADER_SIZE || (memcmp(tiff, "II*\0", 4) != 0 && memcmp(tiff, "MM\0*", 4) != 0)) {
        return 0;
    }
    uint32_t (*const number)(const uint8_t *, size_t) =
        tiff[0] == 'I' ? gfx_little_endian : gfx_big_endian;
    size_t at = number(tiff + 4, 4);
    if (at > size - 2) {
        return 0;
    }
    uint32_t entries = number(tiff + at, 2);
    for (at += 2; entries && size - at >= ENTRY_SIZE; entries--, at += ENTRY_SIZE) {
        if (number(tiff + at, 2) == TAG_ORIENTATION) {
            /* A SHORT by the standard, but some writers use a LONG. */
            const uint32_t value =
                number(tiff + at + 8, number(tiff + at + 2, 2) == TYPE_LONG ? 4 : 2);
            return value <= 8 ? (uint8_t)value : 0;
        }
    }
    return 0;
}
