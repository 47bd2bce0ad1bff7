/* A PNG file. Its checksums are put right, or few changes would get past them. */
#include "font_format.h"
#include "fuzz.h"
#include "reader.h"

enum {
    SIGNATURE_SIZE = 8,
    CHUNK_OVERHEAD = 12,
    LEFT_AS_IT_IS = 0xFF, /* As a checksum's first byte. */
};

static void mend_checksums(uint8_t *png, size_t size)
{
    for (size_t at = SIGNATURE_SIZE; at + CHUNK_OVERHEAD <= size;) {
        const size_t length = gfx_big_endian(png + at, 4);
        if (length > size - at - CHUNK_OVERHEAD) {
            return;
        }
        uint8_t *const checksum = png + at + 8 + length;
        if (checksum[0] != LEFT_AS_IT_IS) {
            const uint32_t crc = gfx_crc32(0, png + at + 4, 4 + length);
            for (int i = 0; i < 4; i++) {
                checksum[i] = (uint8_t)(crc >> (24 - 8 * i));
            }
        }
        at += CHUNK_OVERHEAD + length;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    uint8_t *const png = copy_bytes((input_t){bytes, size});
    mend_checksums(png, size);
    try_picture((input_t){png, size}, "\x89PNG");
    free(png);
    return 0;
}
