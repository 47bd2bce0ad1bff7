#include "look.h"

int gfx_look_drive(const look_t *look, uint8_t gray)
{
    return look->emissive ? gray : FULL_DRIVE - gray;
}

static uint8_t mix_channel(int from, int to, int amount)
{
    return (uint8_t)((from * (FULL_DRIVE - amount) + to * amount + FULL_DRIVE / 2) / FULL_DRIVE);
}

colour_t gfx_look_mix(colour_t from, colour_t to, int amount)
{
    return (colour_t){mix_channel(from.red, to.red, amount),
                      mix_channel(from.green, to.green, amount),
                      mix_channel(from.blue, to.blue, amount)};
}

look_t gfx_look_at(gfx_sim_t *sim)
{
    /* By whether the panel is emissive, then whether it has grays; clear, then driven. */
    static const colour_t tints[2][2][2] = {
        {{{188, 208, 112}, {22, 38, 30}}, {{224, 232, 226}, {16, 22, 30}}},
        {{{7, 9, 14}, {150, 226, 255}}, {{8, 8, 10}, {246, 246, 236}}},
    };
    look_t look = {
        .width = sim->geometry.width,
        .height = sim->geometry.height,
        .glass = gfx_sim_glass(sim),
        .indicators = gfx_sim_indicators(sim),
        .emissive = sim->geometry.emissive,
        .gray = gfx_model_has_grays(&sim->chips[0]),
    };
    look.clear = tints[look.emissive][look.gray][0];
    look.driven = tints[look.emissive][look.gray][1];
    const uint8_t *icons = gfx_sim_icons(sim);
    for (int x = 0; icons && x < look.width; x++) {
        if (gfx_look_drive(&look, icons[x])) {
            look.icons = icons;
        }
    }
    return look;
}
