#include "cost.h"

#include "../internal/headers.h"

/* How many pieces of at most `most` bytes make `count`. */
static size_t pieces(size_t count, size_t most)
{
    /* Usually one turn, and a Cortex-M0 has no division. */
    size_t result = count != 0;
    for (; count > most; count -= most) {
        result++;
    }
    return result;
}

static size_t plain(const gfx_display_t *display, size_t commands, size_t data)
{
    (void)display;
    return commands + data;
}

static size_t i2c(const gfx_display_t *display, size_t commands, size_t data)
{
    size_t room = gfx_bus_limit(display->bus);
    size_t header = 1; /* The address. */
    if (gfx_i2c_has_control_bytes(display->panel)) {
        const size_t joined = gfx_i2c_joined_commands(room, commands, data);
        commands -= joined;
        data += 2 * joined;
        header++;
        room--;
    }
    return commands + data + header * (pieces(commands, room) + pieces(data, room));
}

static size_t spi3(const gfx_display_t *display, size_t commands, size_t data)
{
    const size_t room = gfx_spi3_counted_room(gfx_bus_limit(display->bus));
    const size_t headers = gfx_spi3_is_counted(display->panel) ? pieces(data, room) : 0;
    return commands + data + headers * GFX_SPI3_COUNTED_HEADER;
}

static size_t spi3_packed(const gfx_display_t *display, size_t commands, size_t data)
{
    const size_t words = spi3(display, commands, data);
    return gfx_spi3_is_counted(display->panel) ? words : (words + 7) & ~(size_t)7;
}

gfx_cost_t *const gfx_costs[] = {
    [GFX_COST_PLAIN] = plain,
    [GFX_COST_I2C] = i2c,
    [GFX_COST_SPI3] = spi3,
    [GFX_COST_SPI3_PACKED] = spi3_packed,
};
