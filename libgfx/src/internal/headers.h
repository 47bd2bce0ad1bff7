/* The headers that I2C and 3-line SPI add: for the framings that send them, and for their cost. */
#ifndef GFX_HEADERS_H
#define GFX_HEADERS_H

#include "framing.h"

enum {
    /* Past this many, commands are cheaper in a transaction of their own than with Co. */
    GFX_I2C_MOST_JOINED_COMMANDS = 2,
    /* That many cost the same either way, but joined they take room that short transfers lack. */
    GFX_I2C_SHORT_TRANSFER = 32,
    GFX_SPI3_COUNTED_HEADER = 2,
    GFX_SPI3_LONGEST_COUNT = 256,
};

static inline bool gfx_i2c_has_control_bytes(const gfx_panel_t *panel)
{
    return panel->chip->features & GFX_CHIP_I2C_A0_ADDRESS ? panel->i2c_control_bytes : true;
}

/* How many of the commands go into the data's first transfer: all or none. */
static inline uint_fast8_t gfx_i2c_joined_commands(size_t limit, size_t commands, size_t data)
{
    const size_t most = limit > GFX_I2C_SHORT_TRANSFER ? GFX_I2C_MOST_JOINED_COMMANDS : 1;
    return (uint_fast8_t)(!data || limit < 4 || commands > most ? 0 : commands);
}

static inline bool gfx_spi3_is_counted(const gfx_panel_t *panel)
{
    return panel->chip->features & GFX_CHIP_SPI3_COUNTED;
}

/* The most data that one count can announce. */
static inline size_t gfx_spi3_counted_room(size_t limit)
{
    const size_t room = limit - GFX_SPI3_COUNTED_HEADER;
    return room < GFX_SPI3_LONGEST_COUNT ? room : GFX_SPI3_LONGEST_COUNT;
}

#endif
