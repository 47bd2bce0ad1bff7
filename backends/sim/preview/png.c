/* An enlarged picture of the module: dots with gaps, behind a bezel. Sizes are in pixels. */
#include <stdlib.h>

#include "look.h"
#include "png_writer.h"

enum {
    BEZEL = 12,
    MARGIN = 12, /* Of bare glass around the dots. */
    BEZEL_RADIUS = 12,
    GLASS_RADIUS = 4,
    EDGE_SHADE_DEPTH = 5,
    WIDEST_DOTS = 800,
    LEAST_PITCH = 4,
    MOST_PITCH = 6,
    SAMPLES = 4, /* Along each side of a pixel on a curve. */
};

/* Out of FULL_DRIVE. */
enum {
    IDLE_DOT = 12,   /* A dot that is not driven can still be made out. */
    MONO_GAP = 130,  /* Light spreads into the gaps. */
    GRAY_GAP = 205,  /* More so here, or the grid would drown the grays. */
    DOT_SHADOW = 36, /* On the reflector of an LCD. */
    EDGE_SHADE = 10, /* For each pixel nearer the bezel. */
};

static const colour_t bezel_top = {62, 66, 74};
static const colour_t bezel_bottom = {34, 36, 42};

typedef struct {
    int x, y, width, height;
} box_t;

typedef struct {
    const look_t *look;
    uint8_t *rgba;
    int width, height;
    int pitch;
} picture_t;

/* Lays `colour` over a pixel. Under the first coat, which has nothing to mix with, it sets alpha.
 */
static void blend(const picture_t *picture, int x, int y, colour_t colour, int amount)
{
    uint8_t *pixel = &picture->rgba[4 * (y * picture->width + x)];
    if (pixel[3]) {
        colour = gfx_look_mix((colour_t){pixel[0], pixel[1], pixel[2]}, colour, amount);
    } else {
        pixel[3] = (uint8_t)amount;
    }
    pixel[0] = colour.red;
    pixel[1] = colour.green;
    pixel[2] = colour.blue;
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

/* How much of the pixel at this distance from two edges lies inside their rounded corner. */
static int coverage(int from_side, int from_end, int radius)
{
    if (from_side >= radius || from_end >= radius) {
        return FULL_DRIVE;
    }
    const int reach = 2 * SAMPLES * radius;
    int inside = 0;
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
        const int dx = reach - (2 * (from_side * SAMPLES + i % SAMPLES) + 1);
        const int dy = reach - (2 * (from_end * SAMPLES + i / SAMPLES) + 1);
        inside += dx * dx + dy * dy <= reach * reach;
    }
    return inside * FULL_DRIVE / (SAMPLES * SAMPLES);
}

static void fill(const picture_t *picture, box_t box, int radius, colour_t top, colour_t bottom,
                 int amount)
{
    for (int y = 0; y < box.height; y++) {
        const colour_t colour = gfx_look_mix(top, bottom, y * FULL_DRIVE / box.height);
        for (int x = 0; x < box.width; x++) {
            const int inside =
                coverage(smaller(x, box.width - 1 - x), smaller(y, box.height - 1 - y), radius);
            blend(picture, box.x + x, box.y + y, colour, inside * amount / FULL_DRIVE);
        }
    }
}

static void tint(const picture_t *picture, box_t box, colour_t colour, int amount)
{
    fill(picture, box, 0, colour, colour, amount);
}

static void draw_module(const picture_t *picture)
{
    const colour_t clear = picture->look->clear;
    const box_t glass = {BEZEL, BEZEL, picture->width - 2 * BEZEL, picture->height - 2 * BEZEL};
    fill(picture, (box_t){0, 0, picture->width, picture->height}, BEZEL_RADIUS, bezel_top,
         bezel_bottom, FULL_DRIVE);
    fill(picture, glass, GLASS_RADIUS, clear, clear, FULL_DRIVE);
    for (int depth = 1; depth <= EDGE_SHADE_DEPTH && !picture->look->emissive; depth++) {
        tint(picture, (box_t){glass.x, glass.y, glass.width, depth}, bezel_top, EDGE_SHADE);
        tint(picture, (box_t){glass.x, glass.y, depth, glass.height}, bezel_top, EDGE_SHADE);
    }
}

static void draw_dots(const picture_t *picture, const uint8_t *grays, int rows, int top)
{
    const look_t *look = picture->look;
    const int pitch = picture->pitch;
    const bool casts_shadow = !look->emissive && !look->gray;
    for (int i = 0; i < rows * look->width; i++) {
        const int x = BEZEL + MARGIN + i % look->width * pitch;
        const int y = top + i / look->width * pitch;
        const int drive = gfx_look_drive(look, grays[i]);
        const int gap = drive * (look->gray ? GRAY_GAP : MONO_GAP) / FULL_DRIVE;
        if (casts_shadow && drive) {
            tint(picture, (box_t){x + 2, y + 2, pitch, pitch}, look->driven, DOT_SHADOW);
        }
        tint(picture, (box_t){x, y + pitch - 1, pitch, 1}, look->driven, gap);
        tint(picture, (box_t){x + pitch - 1, y, 1, pitch - 1}, look->driven, gap);
        tint(picture, (box_t){x, y, pitch - 1, pitch - 1}, look->driven,
             IDLE_DOT + drive * (FULL_DRIVE - IDLE_DOT) / FULL_DRIVE);
    }
}

/* The highest bit is on the left. */
static void draw_indicators(const picture_t *picture, int top)
{
    const look_t *look = picture->look;
    const int size = 2 * picture->pitch;
    const int spacing = smaller(2 * size, look->width * picture->pitch / INDICATOR_COUNT);
    for (int i = 0; i < INDICATOR_COUNT; i++) {
        const bool lit = look->indicators >> (INDICATOR_COUNT - 1 - i) & 1;
        fill(picture, (box_t){BEZEL + MARGIN + i * spacing, top, size, size}, size / 2,
             look->driven, look->driven, lit ? FULL_DRIVE : 2 * IDLE_DOT);
    }
}

bool gfx_look_write_png(const look_t *look, FILE *stream)
{
    const int fitting = smaller(WIDEST_DOTS / look->width, look->gray ? LEAST_PITCH : MOST_PITCH);
    const int pitch = fitting < LEAST_PITCH ? LEAST_PITCH : fitting;
    const int icons_top = BEZEL + MARGIN;
    const int dots_top = icons_top + (look->icons ? 2 * pitch : 0);
    const int dots_bottom = dots_top + look->height * pitch;
    picture_t picture = {
        .look = look,
        .width = look->width * pitch + 2 * (BEZEL + MARGIN),
        .height = dots_bottom + (look->indicators ? 3 * pitch : 0) + BEZEL + MARGIN,
        .pitch = pitch,
    };
    picture.rgba = calloc((size_t)picture.width * (size_t)picture.height, 4);
    if (!picture.rgba) {
        return false;
    }
    draw_module(&picture);
    if (look->icons) {
        draw_dots(&picture, look->icons, 1, icons_top);
    }
    draw_dots(&picture, look->glass, look->height, dots_top);
    if (look->indicators) {
        draw_indicators(&picture, dots_bottom + pitch);
    }
    const bool written = gfx_write_png(stream, picture.rgba, picture.width, picture.height);
    free(picture.rgba);
    return written;
}
