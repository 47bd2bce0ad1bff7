#include "gfx/draw.h"

#include "gfx/flash.h"

#include "geometry.h"

/* round(32768 sin a) for each degree a of a quarter turn. */
static const uint16_t sines[91] GFX_FLASH = {
    0,     572,   1144,  1715,  2286,  2856,  3425,  3993,  4560,  5126,  5690,  6252,  6813,
    7371,  7927,  8481,  9032,  9580,  10126, 10668, 11207, 11743, 12275, 12803, 13328, 13848,
    14365, 14876, 15384, 15886, 16384, 16877, 17364, 17847, 18324, 18795, 19261, 19720, 20174,
    20622, 21063, 21498, 21926, 22348, 22763, 23170, 23571, 23965, 24351, 24730, 25102, 25466,
    25822, 26170, 26510, 26842, 27166, 27482, 27789, 28088, 28378, 28660, 28932, 29197, 29452,
    29698, 29935, 30163, 30382, 30592, 30792, 30983, 31164, 31336, 31499, 31651, 31795, 31928,
    32052, 32166, 32270, 32365, 32449, 32524, 32588, 32643, 32688, 32723, 32748, 32763, 32768,
};

static int32_t sine_of(int degrees)
{
    uint16_t sine;
    gfx_flash_copy(&sine, &sines[degrees], sizeof sine);
    return sine;
}

gfx_unit_t gfx_unit_at(int32_t angle)
{
    angle %= 360;
    if (angle < 0) {
        angle += 360;
    }
    const int within = (int)angle % 90;
    gfx_unit_t unit = {sine_of(90 - within), sine_of(within)};
    for (; angle >= 90; angle -= 90) {
        unit = (gfx_unit_t){-unit.y, unit.x};
    }
    return unit;
}

/* Rounds away from the centre at a tie, so that opposite angles mirror each other. */
static gfx_coord_t advance(gfx_coord_t centre, gfx_coord_t radius, int32_t unit)
{
    const int32_t scaled = radius * unit;
    const int32_t distance = (gfx_abs(scaled) + (1 << (GFX_UNIT_SHIFT - 1))) >> GFX_UNIT_SHIFT;
    const int32_t position = centre + (scaled < 0 ? -distance : distance);
    return (gfx_coord_t)gfx_max(INT16_MIN, gfx_min(position, INT16_MAX));
}

gfx_point_t gfx_point_on_circle(gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius, int16_t angle)
{
    const gfx_unit_t unit = gfx_unit_at(angle);
    return (gfx_point_t){advance(x, radius, unit.x), advance(y, radius, unit.y)};
}
