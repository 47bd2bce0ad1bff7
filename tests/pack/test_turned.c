#include <string.h>

#include "canvas/raster.h"
#include "display/layout.h"
#include "support.h"

enum {
    MOST_LINES = 40,
    MOST_COLUMNS = 100,
    READ_PAST = 4,
};

static void pack_per_pixel(const gfx_piece_t *piece, uint8_t *out)
{
    const gfx_canvas_t *const canvas = piece->canvas;
    memset(out, 0, piece->width * canvas->depth);
    for (size_t column = 0; column < piece->width; column++) {
        for (unsigned line = 0; line < piece->lines; line++) {
            const unsigned level =
                gfx_canvas_pixel(canvas, piece->top + line, piece->left + column);
            const unsigned bit = piece->mirror & GFX_MIRROR_Y ? piece->lines - 1 - line : line;
            for (unsigned plane = 0; plane < canvas->depth; plane++) {
                out[column * canvas->depth + plane] |= (level >> (3 - plane) & 1) << bit;
            }
        }
    }
}

/* Narrow pieces take the portable path, and wide ones the vector path if there is one. */
Test(turned, pages_match_the_reference)
{
    uint32_t seed = 3;
    for (int run = 0; run < 5000; run++) {
        uint8_t bits[GFX_CANVAS_BYTES(MOST_LINES, MOST_COLUMNS, 4) + READ_PAST];
        random_fill(&seed, bits, sizeof bits);
        gfx_canvas_t canvas;
        gfx_canvas_init(&canvas, random_between(&seed, 8, MOST_LINES), MOST_COLUMNS,
                        run % 2 ? 4 : 1, 0, bits, sizeof bits);
        gfx_piece_t piece = {.canvas = &canvas};
        piece.lines = run % 3 ? random_between(&seed, 1, 8) : 8;
        piece.top = random_between(&seed, 0, canvas.width - piece.lines);
        piece.width = random_between(&seed, 1, run % 5 ? MOST_COLUMNS : 7);
        piece.left = random_between(&seed, 0, MOST_COLUMNS - (int)piece.width);
        piece.mirror = random_between(&seed, 0, 1) ? GFX_MIRROR_Y : 0;
        uint8_t expected[4 * MOST_COLUMNS + 1] = {0};
        uint8_t actual[sizeof expected] = {0};
        pack_per_pixel(&piece, expected);
        gfx_turned.pack_page(&piece, actual);
        cr_assert_arr_eq(actual, expected, sizeof actual, "run %d", run);
    }
}
