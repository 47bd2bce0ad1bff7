/*
 * Prints libgfx/src/dither/blue_noise_mask.c, by Ulichney's void-and-cluster method: dots are
 * ranked so that those up to any rank lie as evenly as they can. Integers only, so that every
 * machine prints the same table.
 */
#include "blue_noise.h"
#include "host.h"

enum {
    SIDE = GFX_BLUE_NOISE_SIDE,
    CELLS = SIDE * SIDE,
    FIRST_DOTS = CELLS / 10,
};

typedef struct {
    bool dot[CELLS];
    int64_t crowding[CELLS]; /* The dots, blurred, on a tile that wraps around. */
} pattern_t;

/* By squared distance. Four fifths a step is a Gaussian of sigma 1.497. */
static int64_t influence[SIDE * SIDE / 2 + 1];

static int wrapped_square(int from, int to)
{
    const int distance = (to - from + SIDE + SIDE / 2) % SIDE - SIDE / 2;
    return distance * distance;
}

static void toggle(pattern_t *pattern, int cell)
{
    pattern->dot[cell] = !pattern->dot[cell];
    const int sign = pattern->dot[cell] ? 1 : -1;
    for (int y = 0; y < SIDE; y++) {
        const int64_t *const in_row = influence + wrapped_square(cell / SIDE, y);
        for (int x = 0; *in_row && x < SIDE; x++) {
            pattern->crowding[y * SIDE + x] += sign * in_row[wrapped_square(cell % SIDE, x)];
        }
    }
}

/* Removes the dot in the tightest cluster, or adds one in the largest void, and says where. */
static int toggle_extreme(pattern_t *pattern, bool remove)
{
    int best = 0;
    int64_t highest = INT64_MIN;
    for (int cell = 0; cell < CELLS; cell++) {
        const int64_t score = remove ? pattern->crowding[cell] : -pattern->crowding[cell];
        if (pattern->dot[cell] == remove && score > highest) {
            highest = score;
            best = cell;
        }
    }
    toggle(pattern, best);
    return best;
}

static void scatter_evenly(pattern_t *pattern)
{
    uint32_t random = 1;
    for (int dots = 0; dots < FIRST_DOTS;) {
        random = random * 1664525U + 1013904223U;
        const int cell = (int)((random >> 16) % CELLS);
        if (!pattern->dot[cell]) {
            toggle(pattern, cell);
            dots++;
        }
    }
    for (bool moved = true; moved;) {
        const int from = toggle_extreme(pattern, true);
        moved = toggle_extreme(pattern, false) != from;
    }
}

int main(void)
{
    influence[0] = (int64_t)1 << 56;
    for (size_t i = 1; i < sizeof influence / sizeof influence[0]; i++) {
        influence[i] = influence[i - 1] * 4 / 5;
    }
    static pattern_t thinning;
    scatter_evenly(&thinning);
    static pattern_t filling;
    filling = thinning;

    uint8_t mask[CELLS];
    for (int rank = FIRST_DOTS - 1; rank >= 0; rank--) {
        mask[toggle_extreme(&thinning, true)] = (uint8_t)(rank * 256 / CELLS);
    }
    for (int rank = FIRST_DOTS; rank < CELLS; rank++) {
        mask[toggle_extreme(&filling, false)] = (uint8_t)(rank * 256 / CELLS);
    }

    puts("/* The output of gfx-make-blue-noise (images/make_blue_noise.c). Do not edit. */\n"
         "#include \"../internal/blue_noise.h\"\n\n"
         "const uint8_t gfx_blue_noise_mask[GFX_BLUE_NOISE_SIDE * GFX_BLUE_NOISE_SIDE] GFX_FLASH = "
         "{");
    gfx_c_write_bytes(stdout, mask, sizeof mask);
    puts("};");
    return fflush(stdout) != 0 || ferror(stdout);
}
