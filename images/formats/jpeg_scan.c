/* The coding is that of ITU-T T.81, annexes F and G. Values are skipped, never worked out. */
#include "jpeg_scan.h"

enum {
    LONGEST_CODE = 16,
    LONGEST_VALUE = 15, /* In bits. stb_image keeps 16, so a longer one could turn into 0. */
    FIRST_RESTART = 0xD0,
    MOST_STRAY_BYTES = 64, /* Some cameras leave a few after a scan. */
};

typedef struct {
    const uint8_t *at, *end;
    uint64_t bits; /* From the top down, then zeros. */
    unsigned count;
    uint32_t empty_blocks; /* Left of an end-of-band run. */
    bool failed;
} stream_t;

bool gfx_jpeg_make_table(gfx_jpeg_table_t *table, const uint8_t *counts)
{
    *table = (gfx_jpeg_table_t){.counts = counts};
    const uint8_t *symbol = counts + LONGEST_CODE;
    uint32_t code = 0;
    for (unsigned length = 1; length <= LONGEST_CODE; length++, code <<= 1) {
        if (code + counts[length - 1] > 1U << length) {
            return false;
        }
        for (unsigned i = 0; i < counts[length - 1]; i++, code++, symbol++) {
            const unsigned ways = (1U << GFX_JPEG_QUICK_BITS) >> length;
            for (unsigned way = 0; way < ways; way++) {
                table->quick[code * ways + way] = (uint16_t)(length << 8 | *symbol);
            }
        }
    }
    return true;
}

/* Stops at a marker. FF 00 stands for the byte FF. */
static void refill(stream_t *stream)
{
    while (stream->count <= 56 && stream->at < stream->end) {
        const uint8_t byte = *stream->at;
        if (byte == 0xFF && (stream->end - stream->at < 2 || stream->at[1] != 0)) {
            return;
        }
        stream->at += byte == 0xFF ? 2 : 1;
        stream->bits |= (uint64_t)byte << (56 - stream->count);
        stream->count += 8;
    }
}

static uint32_t peek_bits(stream_t *stream, unsigned count)
{
    if (stream->count < count) {
        refill(stream);
    }
    return (uint32_t)(stream->bits >> 32 >> (32 - count));
}

static uint32_t take_bits(stream_t *stream, unsigned count)
{
    const uint32_t value = peek_bits(stream, count);
    if (stream->count < count) {
        stream->failed = true;
        return 0;
    }
    stream->bits <<= count;
    stream->count -= count;
    return value;
}

static unsigned take_symbol(stream_t *stream, const gfx_jpeg_table_t *table)
{
    const uint32_t next = peek_bits(stream, LONGEST_CODE);
    const unsigned quick = table->quick[next >> (LONGEST_CODE - GFX_JPEG_QUICK_BITS)];
    if (quick) {
        take_bits(stream, quick >> 8);
        return quick & 0xFF;
    }
    const uint8_t *symbols = table->counts + LONGEST_CODE;
    uint32_t first = 0;
    for (unsigned length = 1; length <= LONGEST_CODE; length++) {
        const uint32_t index = (next >> (LONGEST_CODE - length)) - first;
        const uint8_t count = table->counts[length - 1];
        if (index < count) {
            take_bits(stream, length);
            return symbols[index];
        }
        symbols += count;
        first = (first + count) << 1;
    }
    stream->failed = true;
    return 0;
}

static void skip_dc(stream_t *stream, const gfx_jpeg_scan_t *scan, const gfx_jpeg_table_t *table)
{
    const unsigned size = scan->refines ? 1 : take_symbol(stream, table);
    stream->failed |= size > 11;
    take_bits(stream, size & 15);
}

/* Returns a bit for each coefficient that the block gives a value. */
static uint64_t skip_ac(stream_t *stream, const gfx_jpeg_scan_t *scan,
                        const gfx_jpeg_table_t *table)
{
    uint64_t nonzero = 0;
    for (unsigned k = scan->first ? scan->first : 1; !stream->empty_blocks && k <= scan->last;
         k++) {
        const unsigned symbol = take_symbol(stream, table);
        const unsigned zeros = symbol >> 4;
        const unsigned size = symbol & 15;
        if (size == 0 && zeros < 15) {
            stream->empty_blocks = scan->nonzero ? (1U << zeros) + take_bits(stream, zeros) : 1;
            break;
        }
        k += zeros;
        if (size) {
            stream->failed |= k > scan->last || size + scan->held_back > LONGEST_VALUE;
            nonzero |= (uint64_t)1 << (k & 63);
            take_bits(stream, size);
        }
    }
    stream->empty_blocks -= stream->empty_blocks > 0;
    return nonzero;
}

/* Coefficients that have a value already take a bit each, and runs count only the others. */
static void skip_ac_refinement(stream_t *stream, const gfx_jpeg_scan_t *scan, uint64_t *nonzero)
{
    for (unsigned k = scan->first; k <= scan->last; k++) {
        const unsigned symbol = stream->empty_blocks ? 0 : take_symbol(stream, scan->parts[0].ac);
        const unsigned size = symbol & 15;
        unsigned zeros = symbol >> 4;
        if (!stream->empty_blocks && size == 0 && zeros < 15) {
            stream->empty_blocks = (1U << zeros) + take_bits(stream, zeros);
        }
        take_bits(stream, size);
        for (; k <= scan->last; k++) {
            if (*nonzero >> k & 1) {
                take_bits(stream, 1);
            } else if (!stream->empty_blocks && zeros-- == 0) {
                break;
            }
        }
        if (size) {
            stream->failed |= size > 1 || k > scan->last;
            *nonzero |= (uint64_t)1 << (k & 63);
        }
    }
    stream->empty_blocks -= stream->empty_blocks > 0;
}

static void skip_unit(stream_t *stream, const gfx_jpeg_scan_t *scan, uint32_t unit)
{
    if (scan->nonzero && scan->refines) {
        skip_ac_refinement(stream, scan, &scan->nonzero[unit]);
    } else if (scan->nonzero) {
        scan->nonzero[unit] |= skip_ac(stream, scan, scan->parts[0].ac);
    } else {
        for (const gfx_jpeg_part_t *part = scan->parts; part < scan->parts + scan->part_count;
             part++) {
            for (unsigned block = 0; block < part->blocks; block++) {
                skip_dc(stream, scan, part->dc);
                skip_ac(stream, scan, part->ac);
            }
        }
    }
}

static void restart(stream_t *stream, uint32_t number)
{
    refill(stream);
    const uint8_t *at = stream->at;
    while (at < stream->end && *at == 0xFF) {
        at++;
    }
    if (stream->count >= 8 || at == stream->end || *at != FIRST_RESTART + number % 8) {
        stream->failed = true;
    } else {
        *stream = (stream_t){.at = at + 1, .end = stream->end};
    }
}

bool gfx_jpeg_check_scan(const gfx_jpeg_scan_t *scan, const uint8_t *at, const uint8_t *end)
{
    stream_t stream = {.at = at, .end = end};
    for (uint32_t unit = 0; unit < scan->units && !stream.failed; unit++) {
        if (unit && scan->restart_interval && unit % scan->restart_interval == 0) {
            restart(&stream, unit / scan->restart_interval - 1);
        }
        skip_unit(&stream, scan, unit);
    }
    size_t stray = 0;
    for (; stream.at < end; stream.at++) {
        stray += *stream.at != 0 && *stream.at != 0xFF;
    }
    return !stream.failed && stray <= MOST_STRAY_BYTES;
}
