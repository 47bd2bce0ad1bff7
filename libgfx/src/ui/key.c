/* What keys mean to every widget. */
#include "widget.h"

enum {
    REPEATS_A_DECADE = 10,
    LEAST_STRIDES = 5, /* From end to end, so that a held key can still be aimed. */
};

gfx_key_t gfx_key_pressed(gfx_key_t key)
{
    const unsigned plain = (unsigned)key & ~(unsigned)GFX_PRIVATE_KEY_HELD;
    if (plain == GFX_KEY_OK || plain == GFX_KEY_BACK) {
        return plain == (unsigned)key ? key : GFX_KEY_NONE;
    }
    const bool is_known = gfx_key_direction((gfx_key_t)plain) || plain == GFX_KEY_ERASE ||
                          (plain >= ' ' && plain <= '~');
    return is_known ? (gfx_key_t)plain : GFX_KEY_NONE;
}

uint32_t gfx_key_count(uint32_t ticks, gfx_key_t key)
{
    return gfx_key_pressed(key) ? 0 : ticks + (key == GFX_KEY_TICK);
}

uint8_t gfx_key_repeats(uint8_t repeats, gfx_key_t key)
{
    return (uint8_t)(key & GFX_PRIVATE_KEY_HELD ? repeats + (repeats < UINT8_MAX) : 0);
}

uint32_t gfx_key_stride(uint8_t repeats, uint32_t steps)
{
    uint32_t stride = 1;
    for (; repeats > REPEATS_A_DECADE && stride <= steps / (10 * LEAST_STRIDES); stride *= 10) {
        repeats -= REPEATS_A_DECADE;
    }
    return stride;
}

int gfx_key_direction(gfx_key_t pressed)
{
    return (pressed == GFX_KEY_DOWN || pressed == GFX_KEY_RIGHT) -
           (pressed == GFX_KEY_UP || pressed == GFX_KEY_LEFT);
}

int gfx_count_names(const char *const *names)
{
    int count = 0;
    while (names && count <= UINT8_MAX && names[count]) {
        count++;
    }
    return count;
}

uint8_t gfx_step_name(const char *const *names, uint8_t index, gfx_key_t pressed)
{
    const int last = gfx_count_names(names) - 1;
    const int direction = gfx_key_direction(pressed);
    if (last < 0 || !direction) {
        return index;
    }
    if (direction < 0) {
        return (uint8_t)(index == 0 || index > last ? last : index - 1);
    }
    return (uint8_t)(index < last ? index + 1 : 0);
}
