/* Copies whose source cannot be used as it is: XBM, and bitmaps in separate flash. */
#include "bits.h"
#include "source.h"

/* As in bits.c, a byte outside the source's string is replaced by its neighbour and masked off. */
typedef struct {
    bool xbm, in_flash;
    uint8_t head;    /* The string's bits in the copy's first byte. */
    uint8_t beyond;  /* The bits after it in the last byte. */
    unsigned factor; /* Times this, a byte of the source lies over two of the copy. */
    size_t skip;
    size_t last, final; /* The last byte of the copy, and of the source. */
} row_plan_t;

static GFX_INLINE unsigned load(const row_plan_t *plan, const uint8_t *from)
{
    const uint8_t byte = GFX_SEPARATE_FLASH && plan->in_flash ? gfx_flash_byte(from) : *from;
    return !GFX_SEPARATE_FLASH || plan->xbm ? gfx_mirror_byte(byte) : byte;
}

GFX_NOINLINE static void convert_row(uint8_t *to, const uint8_t *from, const row_plan_t *plan)
{
    size_t at = plan->last;
    const unsigned kept = to[at] & plan->beyond;
    const unsigned factor = plan->factor;
    unsigned carry = load(plan, from + plan->final) * factor >> 8;
    from += plan->skip;
    while (at--) {
        carry |= load(plan, from + at) * factor;
        to[at + 1] = (uint8_t)carry;
        carry >>= 8;
    }
    gfx_put_bits(to, carry | load(plan, from - plan->skip) * factor, plan->head);
    to += plan->last;
    *to = (uint8_t)((*to & ~plan->beyond) | kept);
}

GFX_NOINLINE static void convert_rows(uint8_t *to, const uint8_t *from, const row_plan_t *plan,
                                      const gfx_bit_block_t *block)
{
    const uint8_t *const last_row = to + block->to_stride * (ptrdiff_t)(block->rows - 1);
    for (;; to += block->to_stride, from += block->from_stride) {
        convert_row(to, from, plan);
        if (to == last_row) {
            break;
        }
    }
}

void gfx_bits_convert(const gfx_bit_block_t *block, bool xbm, bool in_flash)
{
    const unsigned to_bit = block->to_bit;
    const unsigned from_bit = block->from_bit;
    const uint32_t last_bit = to_bit + block->length - 1;
    row_plan_t plan;
    plan.xbm = xbm;
    plan.in_flash = in_flash;
    plan.head = (uint8_t)(0xFFU >> to_bit);
    plan.beyond = (uint8_t)(0x7FU >> (last_bit & 7));
    plan.factor = 0x100U >> ((to_bit - from_bit) & 7);
    plan.skip = from_bit > to_bit;
    plan.last = (size_t)(last_bit >> 3);
    plan.final = (size_t)((from_bit + block->length - 1) >> 3);
    convert_rows(block->to, block->from, &plan, block);
}
