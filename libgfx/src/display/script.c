/*
 * Scripts: a driver writes a whole sequence at once, and the flush plays it a record at a time.
 *
 * A record of commands is the chips that get them, a count, and the bytes. The others are a
 * big-endian word: a wait, or else the level of the reset pin. A script that overflows stops one
 * write past its end, where the buffer still has room.
 */
#include "script.h"

#include "placement.h"

enum {
    RECORD_WAIT = 0x80, /* The low bits carry the top of the value. */
};

enum {
    USUAL_RESET_WAIT_MS = 300, /* A common supervisor chip holds the reset for about 200. */
};

void gfx_script_begin(gfx_script_t *script, const gfx_display_t *display, const gfx_panel_t *panel)
{
    script->was = (gfx_power_t)display->flush.power;
    script->panel = panel;
    script->settings = &display->settings;
    script->tape.bus = display->bus;
    script->tape.open = NULL;
    script->chips = (uint8_t)(GFX_MASTER + display->run.chip);
    script->mirror = gfx_chip_mirror(display, panel);
    script->first_line = display->placement.first_line;
    uint8_t start_line = display->settings.scroll;
    if (start_line && (gfx_packer_mirror(display, panel) & GFX_MIRROR_Y)) {
        start_line = (uint8_t)(panel->chip->lines - start_line);
    }
    script->start_line = start_line;
}

static void put_record(gfx_script_t *script, uint32_t record)
{
    uint8_t *const at = script->tape.at;
    if (at <= script->tape.end) {
        script->tape.open = NULL;
        script->tape.at = at + 4;
        at[0] = (uint8_t)(record >> 24);
        at[1] = (uint8_t)(record >> 16);
        at[2] = (uint8_t)(record >> 8);
        at[3] = (uint8_t)record;
    }
}

void gfx_script_command(gfx_script_t *script, uint8_t command)
{
    uint8_t *at = script->tape.at;
    uint8_t *record = script->tape.open;
    if (at > script->tape.end) {
        return;
    }
    if (!record || record[0] != script->chips) {
        script->tape.open = record = at;
        *at++ = script->chips;
        *at++ = 0;
    }
    script->tape.at = at + 1;
    *at = command;
    record[1]++;
}

void gfx_script_set(gfx_script_t *script, uint8_t command, uint8_t parameter)
{
    gfx_script_command(script, command);
    gfx_script_command(script, parameter);
}

void gfx_script_wait(gfx_script_t *script, uint32_t microseconds)
{
    put_record(script, (uint32_t)RECORD_WAIT << 24 | microseconds);
}

static GFX_INLINE bool pulse_reset(gfx_script_t *script, uint32_t microseconds)
{
    if (!script->tape.bus->reset) {
        return false;
    }
    uint_fast8_t rests_low = 0;
    if (script->tape.bus->framing->kind == GFX_BUS_8080) {
        rests_low = script->panel->chip->features / GFX_CHIP_RESET_SELECTS_BUS & 1;
    }
    put_record(script, rests_low);
    gfx_script_wait(script, microseconds);
    put_record(script, rests_low ^ 1U);
    return true;
}

bool gfx_script_reset(gfx_script_t *script, uint32_t microseconds)
{
    return pulse_reset(script, microseconds);
}

bool gfx_script_reset_or_wait(gfx_script_t *script, uint32_t microseconds)
{
    const bool has_pin = pulse_reset(script, microseconds);
    if (!has_pin) {
        uint_fast16_t milliseconds = script->tape.bus->reset_wait_ms;
        milliseconds = milliseconds ? milliseconds : script->panel->reset_wait_ms;
        milliseconds = milliseconds ? milliseconds : USUAL_RESET_WAIT_MS;
        gfx_script_wait(script, (uint32_t)milliseconds * 1000);
    }
    return has_pin;
}

void gfx_player_play(gfx_player_t *player, gfx_message_t *message, gfx_step_t *step)
{
    uint8_t *const record = message->buffer + player->at;
    const uint_fast8_t kind = record[0];
    uint_fast8_t length = 4;
    if (kind && kind < RECORD_WAIT) {
        message->chips = (uint8_t)kind;
        message->commands = record + 2;
        message->command_count = record[1];
        length = (uint_fast8_t)(2 + record[1]);
    } else {
        step->kind = kind ? GFX_STEP_WAIT : GFX_STEP_RESET;
        step->high = record[3] & 1;
        uint32_t value = kind & ~(unsigned)RECORD_WAIT;
        for (uint_fast8_t i = 1; i < 4; i++) {
            value = value << 8 | record[i];
        }
        step->microseconds = value;
    }
    player->at = (uint8_t)(player->at + length);
}
