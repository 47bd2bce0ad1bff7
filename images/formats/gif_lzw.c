/* Every string in LZW's table has been written before, so a code names a piece of the output. */
#include "gif_lzw.h"

enum {
    WIDEST_CODE = 12,
    CODES = 1 << WIDEST_CODE,
    NO_CODE = CODES,
};

typedef struct {
    const uint8_t *at;
    unsigned left_in_block;
    uint32_t bits;
    unsigned bit_count;
} codes_t;

typedef struct {
    uint32_t start, length;
} piece_t;

static unsigned next_code(codes_t *codes, unsigned width)
{
    for (; codes->bit_count < width; codes->bit_count += 8, codes->left_in_block--) {
        if (!codes->left_in_block) {
            codes->left_in_block = *codes->at++;
        }
        if (!codes->left_in_block) {
            return NO_CODE;
        }
        codes->bits |= (uint32_t)*codes->at++ << codes->bit_count;
    }
    const unsigned code = codes->bits & ((1U << width) - 1);
    codes->bits >>= width;
    codes->bit_count -= width;
    return code;
}

const char *gfx_gif_expand(const uint8_t *data, uint8_t *indices, size_t count)
{
    const unsigned clear = 1U << data[0];
    const unsigned end = clear + 1;
    codes_t codes = {.at = data + 1};
    piece_t table[CODES] = {{0}};
    unsigned known = end + 1;
    unsigned width = data[0] + 1U;
    for (size_t done = 0; done < count;) {
        const unsigned code = next_code(&codes, width);
        if (code == NO_CODE || code == end) {
            return "a frame has too few pixels";
        }
        if (code >= known) {
            return "a frame has an illegal code";
        }
        if (code == clear) {
            known = end + 1;
            width = data[0] + 1U;
            continue;
        }
        const size_t start = done;
        if (code < clear) {
            indices[done++] = (uint8_t)code;
        }
        /* One at a time, since a piece may end in the first index that it writes. */
        for (size_t i = 0; i < table[code].length && done < count; i++) {
            indices[done++] = indices[table[code].start + i];
        }
        /* A full table stays in use until the writer clears it, which it need never do. */
        if (known < CODES) {
            table[known++] = (piece_t){(uint32_t)start, (uint32_t)(done - start + 1)};
            width += known > 1U << width;
        }
    }
    return NULL;
}
