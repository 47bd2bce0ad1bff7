/* A BDF, .hex or PSF font, or a blob as the compiler reads it. */
#include "font_reader.h"

/* Or no changed blob would get past its checksum. */
static void mend_checksum(gfx_source_t *source)
{
    const size_t size =
        source->size < GFX_HEADER_BYTES ? 0 : gfx_le24(source->file + GFX_HEADER_SIZE);
    if (size < GFX_HEADER_BYTES || size > source->size ||
        memcmp(source->file, GFX_BLOB_MAGIC, strlen(GFX_BLOB_MAGIC)) != 0) {
        return;
    }
    const size_t end = size - GFX_CHECKSUM_BYTES;
    const uint32_t checksum = gfx_crc32(0, source->file, end);
    for (size_t i = 0; i < GFX_CHECKSUM_BYTES; i++) {
        source->file[end + i] = (uint8_t)(checksum >> 8 * i);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    gfx_source_t source = start_source((input_t){bytes, size});
    char *const text = copy_string((input_t){bytes, size});
    gfx_error_t error = {""};
    mend_checksum(&source);
    gfx_status_t status = gfx_read_blob(&source, &error);
    status = status != GFX_ERROR_FORMAT ? status : gfx_read_psf(&source, &error);
    status = status != GFX_ERROR_FORMAT ? status : gfx_read_hex(&source, text, &error);
    status = status != GFX_ERROR_FORMAT ? status : gfx_read_bdf(&source, text, &error);
    if (status == GFX_OK && source.kerning) {
        REQUIRE(abs(source.kerning(&source, 'A', 'V')) <= 128);
    }
    finish_source(&source, status, &error);
    free(text);
    return 0;
}
