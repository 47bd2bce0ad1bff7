#include "st7528_drive.h"

#include "common.h"

enum {
    INTERNAL_VREF_DECIVOLTS = 21,
    LEAST_V0_MV = 3500,
    MOST_V0_MV = 15000,
    MOST_VOUT_MV = 18000,
    MOST_BOOSTER = 6,
    LEAST_BIAS = 5,
};

/* (2.3 + 0.7 * regulator) * (1 - (63 - volume) / 210) * VREF */
static uint32_t v0_of(const gfx_st7528_setup_t *setup, uint8_t regulator, uint8_t volume)
{
    const uint32_t vref = setup->vref_decivolts ? setup->vref_decivolts : INTERNAL_VREF_DECIVOLTS;
    return vref * (23U + 7U * regulator) * (147U + volume) / 21;
}

uint16_t gfx_st7528_millivolts(const gfx_st7528_setup_t *setup, uint8_t contrast)
{
    return (uint16_t)v0_of(setup, setup->regulator & 7U, contrast & MAX_CONTRAST);
}

uint8_t gfx_st7528_booster(const gfx_panel_t *panel, const gfx_st7528_setup_t *setup)
{
    if (setup->booster) {
        return setup->booster;
    }
    return panel->supply_mv <= MOST_VOUT_MV / MOST_BOOSTER ? MOST_BOOSTER : MOST_BOOSTER - 1;
}

static bool regulates(const gfx_st7528_setup_t *setup)
{
    return setup->supply <= GFX_ST7528_EXTERNAL_VOUT;
}

bool gfx_st7528_is_within_limits(const gfx_panel_t *panel, const gfx_st7528_setup_t *setup,
                                 uint8_t contrast)
{
    uint32_t vout = setup->vout_decivolts ? setup->vout_decivolts * 100U : MOST_VOUT_MV;
    if (setup->supply == GFX_ST7528_INTERNAL) {
        vout = (uint32_t)panel->supply_mv * gfx_st7528_booster(panel, setup);
    }
    const uint32_t v0 = gfx_st7528_millivolts(setup, contrast);
    const bool knows_v0 = regulates(setup) && !setup->external_resistors;
    return gfx_is_within(panel->supply_mv, 2400, 3300) && vout <= MOST_VOUT_MV &&
           (!setup->vref_decivolts || gfx_is_within(setup->vref_decivolts, 20, 33)) &&
           (!knows_v0 || (gfx_is_within(v0, LEAST_V0_MV, MOST_V0_MV) && v0 < vout));
}

/*
 * The squared RMS voltage on a dot of middle gray. For one line of the frame it has V0 if on and
 * V0 (1 - 2 / bias) if off, and for the others V0 / bias.
 */
static uint32_t mean_square(const gfx_st7528_setup_t *setup, const gfx_st7528_drive_t *drive,
                            uint32_t lines)
{
    const uint32_t step = v0_of(setup, drive->regulator, drive->volume) / drive->bias;
    const uint32_t steps = drive->bias - 1U;
    return step * step / lines * (steps * steps + lines);
}

/* The best bias is 1 + sqrt(lines), rounded. */
static uint8_t bias_for(uint8_t lines, uint8_t most)
{
    uint8_t bias = LEAST_BIAS;
    while (bias < most && bias * (bias - 1) < lines) {
        bias++;
    }
    return bias;
}

/* Middle gray stays as it was. Fewer lines then make off dots lighter and on dots darker. */
gfx_st7528_drive_t gfx_st7528_drive(const gfx_panel_t *panel, const gfx_st7528_setup_t *setup,
                                    uint8_t contrast)
{
    gfx_st7528_drive_t drive = {setup->bias, setup->regulator, contrast};
    const uint8_t lines = setup->partial_lines;
    if (!lines || lines == panel->height || !regulates(setup)) {
        return drive;
    }
    const uint32_t wanted = mean_square(setup, &drive, (uint32_t)panel->height);
    drive.volume = 0;
    /* Outside resistors fix the gain, and the volume alone cannot make up for a lower bias. */
    if (!setup->external_resistors) {
        drive.bias = bias_for(lines, setup->bias);
        while (drive.regulator && mean_square(setup, &drive, lines) > wanted) {
            drive.regulator--;
        }
    }
    const uint8_t most = drive.regulator == setup->regulator ? contrast : MAX_CONTRAST;
    while (drive.volume < most && (mean_square(setup, &drive, lines) < wanted ||
                                   (!setup->external_resistors &&
                                    v0_of(setup, drive.regulator, drive.volume) < LEAST_V0_MV))) {
        drive.volume++;
    }
    return drive;
}
