/*
 * Direct binary search. Every dot takes one of the two levels around its source. The cost is the
 * squared difference between source and result as the eye sees them: blurred in linear light, then
 * put through the sRGB curve, since an error shows more in the dark. The search flips a dot, alone
 * or with a neighbour, whenever that lowers the cost, until nothing does.
 */
#include <math.h>
#include <stdlib.h>

#include "blue_noise.h"
#include "dither_method.h"
#include "gfx/image.h"

#define EYE_SIGMA 1.5F
/* In squared grays. Smaller gains are not worth another pass. */
#define LEAST_GAIN 0.01F

enum {
    RADIUS = 4,
    TAPS = 2 * RADIUS + 1,
    CURVE_STEPS = 2048,
    MOST_PASSES = 30,
};

/* How a column or a row blurs into those around it. A zero at each end serves its neighbours. */
typedef struct {
    float tap[TAPS + 2];
} spread_t;

typedef struct {
    float flip; /* The light that changing to the other level would add. */
    uint8_t other_gray;
    bool settled; /* Nothing close to it has changed since it was last tried. */
} dot_t;

/* What the eye sees at a place. */
typedef struct {
    float light; /* Of the result. */
    float aim;   /* The source's gray. */
    float cost;
} sight_t;

/* Right and bottom are exclusive. */
typedef struct {
    int left, top, right, bottom;
} window_t;

typedef struct {
    int width, height;
    uint8_t *grays;
    dot_t *dots;
    sight_t *sights;
    spread_t *columns, *rows;
    float curve[CURVE_STEPS + 2];
} search_t;

/* Light added at a dot, and at a partner to its right or below; 0 for none. */
typedef struct {
    int x, y;
    float light;
    int partner_x, partner_y;
    float partner_light;
} move_t;

static float light_of(uint8_t gray)
{
    return (float)gfx_light_of_gray[gray] / GFX_FULL_LIGHT;
}

static void make_curve(search_t *search)
{
    for (int i = 0; i < CURVE_STEPS + 2; i++) {
        const float light = (float)i / CURVE_STEPS;
        search->curve[i] =
            255 * (light <= 0.0031308F ? 12.92F * light : 1.055F * powf(light, 1 / 2.4F) - 0.055F);
    }
}

/* Rounding can take `light` past 0 or 1, but by far less than a step. */
static float gray_of(const search_t *search, float light)
{
    const float position = light * CURVE_STEPS;
    const int step = (int)position;
    const float *const ends = &search->curve[step];
    return ends[0] + (position - (float)step) * (ends[1] - ends[0]);
}

/* The picture is taken to go on as its edge does, so a dot there stands for those beyond. */
static void find_spreads(spread_t *spreads, int count)
{
    for (int to = 0; to < count; to++) {
        for (int offset = -RADIUS; offset <= RADIUS; offset++) {
            const int from = to + offset < 0 ? 0 : to + offset >= count ? count - 1 : to + offset;
            const float sigmas = (float)offset / EYE_SIGMA;
            spreads[from].tap[to - from + RADIUS + 1] +=
                expf(-sigmas * sigmas / 2) / (EYE_SIGMA * sqrtf(2 * (float)M_PI));
        }
    }
}

/* The places within `reach` of a dot or of its partner. */
static window_t around(const search_t *search, const move_t *move, int reach)
{
    const int left = (move->partner_x < move->x ? move->partner_x : move->x) - reach;
    const int right = (move->partner_x > move->x ? move->partner_x : move->x) + reach + 1;
    const int bottom = move->partner_y + reach + 1;
    return (window_t){left < 0 ? 0 : left, move->y < reach ? 0 : move->y - reach,
                      right > search->width ? search->width : right,
                      bottom > search->height ? search->height : bottom};
}

/* What a move adds to the cost. It is made only if `commit` is set. */
static inline float try_move(search_t *search, const move_t *move, bool commit)
{
    const window_t box = around(search, move, RADIUS);
    const float *const across = &search->columns[move->x].tap[box.left - move->x + RADIUS + 1];
    const float *const partner_across =
        &search->columns[move->partner_x].tap[box.left - move->partner_x + RADIUS + 1];
    float change = 0;
    for (int y = box.top; y < box.bottom; y++) {
        const float own = move->light * search->rows[move->y].tap[y - move->y + RADIUS + 1];
        const float partner = move->partner_light *
                              search->rows[move->partner_y].tap[y - move->partner_y + RADIUS + 1];
        sight_t *const sights = &search->sights[y * search->width + box.left];
        for (int i = 0; i < box.right - box.left; i++) {
            const float light = sights[i].light + own * across[i] + partner * partner_across[i];
            const float error = gray_of(search, light) - sights[i].aim;
            change += error * error - sights[i].cost;
            if (commit) {
                sights[i].light = light;
                sights[i].cost = error * error;
            }
        }
    }
    return change;
}

static void add_light(search_t *search, int x, int y, float light)
{
    try_move(search, &(move_t){x, y, light, x, y, 0}, true);
}

/* Blue noise is a start that is already even. A dot that has a level's own gray keeps it. */
static void start_dot(search_t *search, const gfx_private_levels_t *levels, int x, int y)
{
    dot_t *const dot = &search->dots[y * search->width + x];
    uint8_t *const gray = &search->grays[y * search->width + x];
    const gfx_private_level_t *const below =
        gfx_dither_level(levels, gfx_light_of_gray[*gray], *gray);
    const uint8_t pair[] = {below[0].gray, below[1].gray};
    const float source = light_of(*gray);
    if (*gray != pair[0] && *gray != pair[1]) {
        const int side = GFX_BLUE_NOISE_SIDE;
        const float threshold = gfx_blue_noise_mask[y % side * side + x % side];
        const float gap = light_of(pair[1]) - light_of(pair[0]);
        const bool lighter = (source - light_of(pair[0])) * 256 > (threshold + 0.5F) * gap;
        *gray = pair[lighter];
        dot->other_gray = pair[!lighter];
        dot->flip = lighter ? -gap : gap;
    }
    add_light(search, x, y, light_of(*gray) - source);
}

static void flip_dot(search_t *search, int x, int y)
{
    const int at = y * search->width + x;
    const dot_t dot = search->dots[at];
    search->dots[at] = (dot_t){.flip = -dot.flip, .other_gray = search->grays[at]};
    search->grays[at] = dot.other_gray;
}

static void make_move(search_t *search, const move_t *move)
{
    try_move(search, move, true);
    flip_dot(search, move->x, move->y);
    if (move->partner_light != 0) {
        flip_dot(search, move->partner_x, move->partner_y);
    }
    const window_t box = around(search, move, RADIUS);
    for (int y = box.top; y < box.bottom; y++) {
        for (int x = box.left; x < box.right; x++) {
            search->dots[y * search->width + x].settled = false;
        }
    }
}

static bool improve_dot(search_t *search, int x, int y)
{
    /* The dot alone, then the neighbours after it; those before it count it as theirs. */
    static const gfx_point_t partners[] = {{0, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}};
    dot_t *const dot = &search->dots[y * search->width + x];
    if (dot->settled || dot->flip == 0) {
        return false;
    }
    dot->settled = true;
    move_t best = {0};
    float lowest = -LEAST_GAIN;
    for (size_t i = 0; i < sizeof partners / sizeof partners[0]; i++) {
        move_t move = {x, y, dot->flip, x + partners[i].x, y + partners[i].y, 0};
        if (move.partner_x < 0 || move.partner_x >= search->width ||
            move.partner_y >= search->height) {
            continue;
        }
        if (i) {
            move.partner_light = search->dots[move.partner_y * search->width + move.partner_x].flip;
            if (move.light * move.partner_light >= 0) {
                continue;
            }
        }
        const float change = try_move(search, &move, false);
        if (change < lowest) {
            lowest = change;
            best = move;
        }
    }
    if (best.light == 0) {
        return false;
    }
    make_move(search, &best);
    return true;
}

static void run(search_t *search, const gfx_private_levels_t *levels)
{
    const int count = search->width * search->height;
    make_curve(search);
    find_spreads(search->columns, search->width);
    find_spreads(search->rows, search->height);
    for (int i = 0; i < count; i++) {
        add_light(search, i % search->width, i / search->width, light_of(search->grays[i]));
    }
    for (int i = 0; i < count; i++) {
        search->sights[i].aim = gray_of(search, search->sights[i].light);
    }
    for (int i = 0; i < count; i++) {
        start_dot(search, levels, i % search->width, i / search->width);
    }
    bool improved = true;
    for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
        improved = false;
        for (int i = 0; i < count; i++) {
            improved |= improve_dot(search, i % search->width, i / search->width);
        }
    }
}

static bool search_picture(const gfx_private_levels_t *levels, uint8_t *grays, int width,
                           int height)
{
    search_t search = {.width = width, .height = height};
    search.grays = grays;
    search.dots = calloc((size_t)width * (size_t)height, sizeof *search.dots);
    search.sights = calloc((size_t)width * (size_t)height, sizeof *search.sights);
    search.columns = calloc((size_t)width, sizeof *search.columns);
    search.rows = calloc((size_t)height, sizeof *search.rows);
    const bool ready = search.dots && search.sights && search.columns && search.rows;
    if (ready) {
        run(&search, levels);
    }
    free(search.dots);
    free(search.sights);
    free(search.columns);
    free(search.rows);
    return ready;
}

const gfx_dither_method_t gfx_dither_best = {.search = search_picture};
