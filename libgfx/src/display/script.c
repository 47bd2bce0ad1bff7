/*
 * Scripts: a driver writes a whole sequence at once, and the flush plays it a record at a time.
 *
 * A record of commands is the chips that get them, a count, and the bytes. The others are four
 * bytes: their kind and a 24-bit value. A script that overflows stops one write past its end, where
 * the buffer still has room.
 */
#include "script.h"

enum {
    RECORD_RESET = 4,   /* Above every combination of chips. */
    RECORD_WAIT = 0x80, /* The low bits carry the top of the value. */
};

enum {
    USUAL_RESET_WAIT_MS = 300, /* A common supervisor chip holds the reset for about 200. */
};

void gfx_script_aim(gfx_script_t *script, const gfx_display_t *display)
{
    uint8_t start_line = display->settings.scroll;
    if (start_line && (display->placement.packer_mirror & GFX_MIRROR_Y)) {
        start_line = (uint8_t)(display->panel->chip->lines - start_line);
    }
    script->chips = (uint8_t)(GFX_MASTER + display->run.chip);
    script->mirror = display->placement.chip_mirror;
    script->first_line = display->placement.first_line;
    script->start_line = start_line;
}

void gfx_script_begin(gfx_script_t *script, const gfx_display_t *display, size_t at, size_t end)
{
    script->was = (gfx_power_t)display->flush.power;
    script->panel = display->panel;
    script->settings = &display->settings;
    script->tape.bus = display->bus;
    script->tape.at = display->message.buffer + at;
    script->tape.end = display->message.buffer + end;
    script->tape.open = NULL;
    gfx_script_aim(script, display);
}

static void put_record(gfx_script_t *script, uint8_t kind, uint32_t value)
{
    uint8_t *const at = script->tape.at;
    if (at <= script->tape.end) {
        script->tape.open = NULL;
        script->tape.at = at + 4;
        at[0] = kind;
        at[1] = (uint8_t)value;
        at[2] = (uint8_t)(value >> 8);
        at[3] = (uint8_t)(value >> 16);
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
    put_record(script, (uint8_t)(RECORD_WAIT | microseconds >> 24), microseconds);
}

bool gfx_script_reset(gfx_script_t *script, uint32_t microseconds)
{
    if (!script->tape.bus->reset) {
        return false;
    }
    const bool rests_low = (script->panel->chip->features & GFX_CHIP_RESET_SELECTS_BUS) &&
                           script->tape.bus->framing->kind == GFX_BUS_8080;
    put_record(script, RECORD_RESET, rests_low);
    gfx_script_wait(script, microseconds);
    put_record(script, RECORD_RESET, !rests_low);
    return true;
}

bool gfx_script_reset_or_wait(gfx_script_t *script, uint32_t microseconds)
{
    if (!script->tape.bus->reset) {
        uint32_t milliseconds = script->tape.bus->reset_wait_ms;
        milliseconds = milliseconds ? milliseconds : script->panel->reset_wait_ms;
        gfx_script_wait(script, (milliseconds ? milliseconds : USUAL_RESET_WAIT_MS) * 1000);
        return false;
    }
    return gfx_script_reset(script, microseconds);
}

void gfx_player_play(gfx_player_t *player, gfx_message_t *message, gfx_step_t *step)
{
    uint8_t *const record = message->buffer + player->at;
    uint_fast8_t length = 4;
    if (record[0] >= RECORD_WAIT) {
        step->kind = GFX_STEP_WAIT;
        step->microseconds = record[1] | (uint32_t)record[2] << 8 | (uint32_t)record[3] << 16 |
                             (uint32_t)(record[0] - RECORD_WAIT) << 24;
    } else if (record[0] == RECORD_RESET) {
        step->kind = GFX_STEP_RESET;
        step->high = record[1];
    } else {
        message->chips = record[0];
        message->command_count = record[1];
        message->commands = record + 2;
        length = (uint_fast8_t)(2 + record[1]);
    }
    player->at = (uint8_t)(player->at + length);
}
