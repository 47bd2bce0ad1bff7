#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "reader.h"

enum {
    LABEL_SIZE = 6,
    HEADER_SIZE = 8,
    ENTRY_SIZE = 12,
    TAG_ORIENTATION = 0x0112,
    TYPE_LONG = 4,
    TEXT_SEARCHED = 8192, /* The orientation is in the first directory, before any thumbnail. */
};

uint8_t gfx_exif_orientation(const uint8_t *tiff, size_t size)
{
    if (size >= LABEL_SIZE && memcmp(tiff, "Exif", sizeof "Exif") == 0) {
        tiff += LABEL_SIZE;
        size -= LABEL_SIZE;
    }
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

/* The text is a line with a name, a line with a length, and lines of hex digits. */
static uint8_t orientation_in_hex(const char *text)
{
    for (int line = 0; line < 2; line++) {
        text += strspn(text, "\n");
        text += strcspn(text, "\n");
    }
    uint8_t block[TEXT_SEARCHED / 2];
    size_t size = 0;
    for (text += strspn(text, "\n"); text[0] && text[1]; text += 2 + strspn(text + 2, "\n")) {
        block[size++] = (uint8_t)strtoul((const char[]){text[0], text[1], '\0'}, NULL, 16);
    }
    return gfx_exif_orientation(block, size);
}

uint8_t gfx_exif_orientation_in_text(const uint8_t *data, size_t size, bool is_compressed)
{
    static const char exif[] = "Raw profile type exif";
    const size_t skipped = sizeof exif + is_compressed; /* The keyword, and any method. */
    if (size < skipped || (strncasecmp((const char *)data, exif, sizeof exif) != 0 &&
                           memcmp(data, "Raw profile type APP1", sizeof exif) != 0)) {
        return 0;
    }
    char text[TEXT_SEARCHED + 1] = {0};
    size -= skipped;
    if (is_compressed) {
        gfx_stb_inflate_start(data + skipped, size, text, TEXT_SEARCHED);
    } else {
        memcpy(text, data + skipped, size < TEXT_SEARCHED ? size : TEXT_SEARCHED);
    }
    return orientation_in_hex(text);
}
