#include "gfx/gbk.h"

#include <string.h>

#include "../internal/font_format.h"
#include "../internal/gbk_format.h"

/* Too large for an enum where an int has 16 bits. */
#define REPLACEMENT 0xFFFDU

static gfx_status_t fetch(const gfx_gbk_table_t *table, uint32_t offset, uint8_t *bytes,
                          size_t size)
{
    if (table->read) {
        return table->read(table->context, offset, bytes, size);
    }
    gfx_flash_copy(bytes, table->bytes + offset, size);
    return GFX_OK;
}

gfx_status_t gfx_gbk_open(gfx_gbk_t *gbk, const gfx_gbk_table_t *table)
{
    if (!gbk) {
        return GFX_ERROR_ARGUMENT;
    }
    *gbk = (gfx_gbk_t){.table = table};
    if (!table || (!table->bytes && !table->read)) {
        return GFX_ERROR_ARGUMENT;
    }
    uint8_t header[GFX_GBK_HEADER_BYTES];
    const gfx_status_t status =
        table->size < sizeof header ? GFX_ERROR_TRUNCATED : fetch(table, 0, header, sizeof header);
    if (status != GFX_OK) {
        return status;
    }
    if (memcmp(header, GFX_GBK_MAGIC, sizeof GFX_GBK_MAGIC - 1) != 0) {
        return GFX_ERROR_FORMAT;
    }
    if (header[GFX_GBK_HEADER_VERSION] > GFX_GBK_FORMAT) {
        return GFX_ERROR_VERSION;
    }
    const uint32_t codes = (uint32_t)header[GFX_GBK_HEADER_LEADS] * header[GFX_GBK_HEADER_TRAILS];
    if (table->size - sizeof header < 2 * codes) {
        return GFX_ERROR_TRUNCATED;
    }
    gbk->first_lead = header[GFX_GBK_HEADER_FIRST_LEAD];
    gbk->leads = header[GFX_GBK_HEADER_LEADS];
    gbk->first_trail = header[GFX_GBK_HEADER_FIRST_TRAIL];
    gbk->trails = header[GFX_GBK_HEADER_TRAILS];
    return GFX_OK;
}

static unsigned look_up(const gfx_gbk_t *gbk, uint8_t trail)
{
    const unsigned row = (unsigned)gbk->lead - gbk->first_lead;
    const unsigned column = (unsigned)trail - gbk->first_trail;
    uint8_t entry[2];
    if (row >= gbk->leads || column >= gbk->trails ||
        fetch(gbk->table, GFX_GBK_HEADER_BYTES + 2 * (uint32_t)(row * gbk->trails + column), entry,
              sizeof entry) != GFX_OK) {
        return REPLACEMENT;
    }
    /* Even a damaged table must give neither ASCII nor a surrogate. */
    const unsigned code = gfx_le16(entry);
    return code < 0x80 || code >> 11 == 0xD800U >> 11 ? REPLACEMENT : code;
}

static bool is_lead(uint8_t byte)
{
    return byte > 0x80 && byte != 0xFF;
}

static bool is_trail(uint8_t byte)
{
    return byte >= 0x40 && byte != 0x7F && byte != 0xFF;
}

static unsigned single_byte_code(uint8_t byte)
{
    enum {
        EURO = 0x20AC /* As Windows has it. */
    };
    return byte < 0x80 ? byte : byte == 0x80 ? EURO : REPLACEMENT;
}

/* Adds a character unless that would leave no room for the NUL. */
static bool add(char *text, size_t size, size_t *length, unsigned code)
{
    const size_t bytes = code < 0x80 ? code != 0 : code < 0x800 ? 2 : 3;
    if (size - *length <= bytes) {
        return false;
    }
    uint8_t *const to = (uint8_t *)text + *length;
    for (size_t i = bytes; i > 1; i--, code >>= 6) {
        to[i - 1] = (uint8_t)(0x80 | (code & 0x3F));
    }
    to[0] = (uint8_t)(code | (bytes == 3 ? 0xE0 : bytes == 2 ? 0xC0 : 0));
    to[bytes] = '\0';
    *length += bytes;
    return true;
}

size_t gfx_gbk_append(gfx_gbk_t *gbk, char *text, size_t size, const void *bytes, size_t count)
{
    size_t length = 0;
    while (length < size && text[length]) {
        length++;
    }
    size_t taken = 0;
    while (taken < count) {
        const uint8_t byte = ((const uint8_t *)bytes)[taken];
        if (gbk->lead) {
            /* A digit or a newline after a lost byte is kept, for the next round. */
            if (!add(text, size, &length, is_trail(byte) ? look_up(gbk, byte) : REPLACEMENT)) {
                break;
            }
            gbk->lead = 0;
            taken += is_trail(byte);
        } else if (is_lead(byte)) {
            gbk->lead = byte;
            taken++;
        } else if (add(text, size, &length, single_byte_code(byte))) {
            taken++;
        } else {
            break;
        }
    }
    return taken;
}

bool gfx_gbk_reset(gfx_gbk_t *gbk)
{
    const bool was_waiting = gbk->lead != 0;
    gbk->lead = 0;
    return was_waiting;
}
