/*
 * The path for microcontrollers. It takes one 8x8 block at a time, so it needs next to no set-up or
 * stack, and is as quick on a short run or an odd stride as on a whole frame.
 */
#include "../canvas/raster.h"
#include "../internal/pack_paths.h"

#if SIZE_MAX < UINT32_MAX

/* Wide words are dear on an 8-bit or 16-bit processor, but testing a bit and setting one is not. */
GFX_PACK_INLINE uint8_t with_dot(uint8_t column, uint8_t is_on, uint8_t dot)
{
    return is_on ? column | dot : column;
}

void gfx_transpose_portable(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                            uint8_t *out)
{
    for (; bytes; bytes--, top_row++, out += 8) {
        uint8_t a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
        const uint8_t *row = top_row;
        for (uint8_t left = rows, dot = 1;; row += stride, dot = (uint8_t)(dot << 1)) {
            a = with_dot(a, *row & 0x80, dot), b = with_dot(b, *row & 0x40, dot);
            c = with_dot(c, *row & 0x20, dot), d = with_dot(d, *row & 0x10, dot);
            e = with_dot(e, *row & 0x08, dot), f = with_dot(f, *row & 0x04, dot);
            g = with_dot(g, *row & 0x02, dot), h = with_dot(h, *row & 0x01, dot);
            if (!--left) {
                break;
            }
        }
        out[0] = a, out[1] = b, out[2] = c, out[3] = d;
        out[4] = e, out[5] = f, out[6] = g, out[7] = h;
    }
}

#else

/*
 * Multiplying a row's byte by 0x08040201 lays it down four times, nine bits apart. The top bits of
 * the product's nibbles are then its eight pixels: 0 to 3 in the high nibbles from the low byte up,
 * and 4 to 7 in the low ones. Four rows, each a bit below the next, fill the nibbles of a word, and
 * one exchange of nibbles between two such words gives the eight columns.
 */
#if defined(__GNUC__) && defined(__ARMEL__) && __ARM_ARCH >= 6 && __ARM_ARCH_ISA_THUMB == 1 &&     \
    !defined(__ARM_ARCH_ISA_ARM)

/*
 * The C below, for Cortex-M0 and M23, where compilers run out of registers and add a fifth. While
 * rows can be read as words, four blocks go at once by the exchanges of pack_paths.h.
 */
#define IN_REGISTER __attribute__((unused))
// clang-format off
#define SPREAD(into, address) \
    "ldrb " into ", " address "\n muls " into ", r6\n ands " into ", r7\n"
#define ADD_ROW(half, address) \
    SPREAD("r3", address) "lsrs " half ", #1\n orrs " half ", r3\n"
#define FOUR_ROWS(half) \
    SPREAD(half, "[r0]") ADD_ROW(half, "[r0, r1]") "add r0, ip\n" \
    ADD_ROW(half, "[r0]") ADD_ROW(half, "[r0, r1]")
#define EXCHANGE(upper, lower, apart) \
    "lsrs r3, " upper ", #" apart "\n eors r3, " lower "\n ands r3, r1\n" \
    "eors " lower ", r3\n lsls r3, #" apart "\n eors " upper ", r3\n"
#define SCATTER(word, column) \
    "strb " word ", [r2, #" column "]\n .irp block, 8, 16, 24\n" \
    "lsrs " word ", #8\n strb " word ", [r2, #" column " + \\block]\n .endr\n"

__attribute__((naked, noinline))
static void transpose_blocks(IN_REGISTER const uint8_t *top_row, IN_REGISTER ptrdiff_t stride,
                             IN_REGISTER uint8_t *out, IN_REGISTER const uint8_t *end)
{
    __asm__(".syntax unified\n"
            "push {r2-r7, lr}\n"
            "movs r4, r0\n orrs r4, r1\n lsls r4, #30\n bne 7f\n"
            "mov ip, r1\n b 6f\n"
        "8:  .irp word, r4, r5, r6, r7\n ldr \\word, [r0]\n add r0, ip\n .endr\n" /* Four rows. */
            "ldr r1, =0x55555555\n" EXCHANGE("r4", "r5", "1") EXCHANGE("r6", "r7", "1")
            "ldr r1, =0x33333333\n" EXCHANGE("r4", "r6", "2") EXCHANGE("r5", "r7", "2")
            "push {r4-r7}\n bx lr\n"
        "4:  adds r3, r0, #4\n str r3, [sp]\n bl 8b\n bl 8b\n" /* Keeps the next top row. */
            "ldr r1, =0x0F0F0F0F\n mov lr, r2\n adds r2, #4\n"
        "5:  subs r2, #2\n pop {r6, r7}\n ldr r4, [sp, #8]\n ldr r5, [sp, #12]\n"
            EXCHANGE("r4", "r6", "4") EXCHANGE("r5", "r7", "4")
            SCATTER("r7", "0") SCATTER("r6", "1") SCATTER("r5", "4") SCATTER("r4", "5")
            "cmp r2, lr\n bne 5b\n"
            "add sp, #16\n adds r2, #32\n"
            "ldr r0, [sp]\n ldr r3, [sp, #4]\n"
        "6:  subs r3, r2\n cmp r3, #32\n bhs 4b\n"
            "mov r1, ip\n cmp r3, #0\n beq 9f\n"
        "7:  lsls r3, r1, #1\n mov ip, r3\n"                /* Two rows down. */
            "lsls r4, r1, #3\n subs r3, r4\n adds r3, #1\n" /* Six rows up, and a block on. */
            "mov lr, r3\n"
            "ldr r6, =0x08040201\n"
        "1:  ldr r7, =0x88888888\n"
            FOUR_ROWS("r5") "add r0, ip\n" FOUR_ROWS("r4") "add r0, lr\n"
            "ldr r7, =0x0F0F0F0F\n"
            "lsrs r3, r5, #4\n eors r3, r4\n ands r3, r7\n"
            "eors r4, r3\n lsls r3, #4\n eors r5, r3\n"
            "lsls r3, r2, #30\n bne 3f\n"
            "stmia r2!, {r4, r5}\n"
        "2:  ldr r3, [sp, #4]\n cmp r2, r3\n bne 1b\n"
        "9:  pop {r2-r7, pc}\n"
        "3:  strb r4, [r2]\n strb r5, [r2, #4]\n"           /* `out` is not aligned. */
            ".irp byte, 1, 2, 3\n"
            "lsrs r4, #8\n strb r4, [r2, #\\byte]\n lsrs r5, #8\n strb r5, [r2, #4 + \\byte]\n"
            ".endr\n"
            "adds r2, #8\n b 2b\n"
            ".ltorg\n");
}
// clang-format on

#else

GFX_PACK_INLINE uint32_t four_rows(const uint8_t *row, ptrdiff_t stride, uint32_t copies)
{
    uint32_t half = row[0] * copies & 0x88888888;
    half = half >> 1 | (row[stride] * copies & 0x88888888);
    half = half >> 1 | (row[2 * stride] * copies & 0x88888888);
    return half >> 1 | (row[3 * stride] * copies & 0x88888888);
}

GFX_PACK_INLINE void store_columns(uint32_t left, uint32_t right, uint8_t *out)
{
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    typedef uint32_t __attribute__((may_alias)) word_t;
    if ((uintptr_t)out % sizeof(word_t) == 0) {
        word_t *const words = (void *)out;
        words[0] = left;
        words[1] = right;
        return;
    }
#endif
    for (int i = 0; i < 4; i++, left >>= 8, right >>= 8) {
        out[i] = (uint8_t)left;
        out[4 + i] = (uint8_t)right;
    }
}

/* There is at least one block, and each is read before it is written. */
GFX_NOINLINE static void transpose_blocks(const uint8_t *top_row, ptrdiff_t stride, uint8_t *out,
                                          const uint8_t *end)
{
    uint32_t copies = 0x08040201;
#if defined(__GNUC__) && defined(__thumb2__)
    __asm__("" : "+r"(copies)); /* Or one multiplication becomes two additions. */
#endif
    do {
        const uint32_t upper = four_rows(top_row, stride, copies);
        const uint32_t lower = four_rows(top_row + 4 * stride, stride, copies);
        const uint32_t difference = (upper >> 4 ^ lower) & 0x0F0F0F0F;
        store_columns(lower ^ difference, upper ^ difference << 4, out);
        top_row++;
        out += 8;
    } while (out != end);
}

#endif

void gfx_transpose_portable(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                            uint8_t *out)
{
    const uint8_t *const end = out + 8 * bytes;
    if (rows == GFX_PAGE_ROWS && bytes) {
        transpose_blocks(top_row, stride, out, end);
        return;
    }
    /* A short page's blocks are filled up with zeros where they will be written. */
    for (; out != end; top_row++, out += 8) {
        for (ptrdiff_t r = GFX_PAGE_ROWS; r--;) {
            out[r] = r < rows ? top_row[r * stride] : 0;
        }
        transpose_blocks(out, 1, out, out + 8);
    }
}

#endif
