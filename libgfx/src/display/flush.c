/* The flush, pulled a step at a time. */
#include "flush.h"

#include "cells.h"
#include "marks.h"
#include "run.h"

GFX_APART static uint_fast16_t take(gfx_display_t *display, uint_fast16_t bits)
{
    display->flush.sending = (uint16_t)(display->flush.pending & bits);
    display->flush.pending ^= display->flush.sending;
    return display->flush.sending;
}

GFX_APART static bool has_work(const gfx_display_t *display)
{
    if (display->settings.power == GFX_POWER_OFF) {
        /* Once off, the chip may have no supply, so changes wait for the next start-up. */
        return display->flush.power != GFX_POWER_OFF ||
               (display->flush.pending & GFX_PENDING_RESYNC);
    }
    const uint8_t *const dirty = display->canvas.dirty;
    const size_t cells = (size_t)(display->message.buffer - dirty) * 8;
    return display->flush.pending || gfx_marks_skip(dirty, 0, cells, GFX_UNMARKED) < cells;
}

GFX_APART static void rewind_cursor(gfx_display_t *display)
{
    /* This is the largest of the cursors. */
    struct gfx_private_cell_cursor *const cursor = &display->cursor.cells;
    cursor->band = 0;
    cursor->pages_done = 0;
    cursor->from = cursor->to = cursor->piece_end = 0;
    display->counter.pages = 0;
}

static void prepare(gfx_display_t *display, gfx_script_t *script)
{
    const gfx_chip_t *const chip = display->panel->chip;
    if (display->flush.sending & GFX_PENDING_START) {
        display->flush.pending |= GFX_PENDING_SETTINGS | GFX_PENDING_REWRITE | GFX_PENDING_SHOW;
        display->flush.power = script->was = GFX_POWER_BLANK;
        chip->start(script);
    } else if (chip->resync) {
        chip->resync(script);
    }
}

static void apply(gfx_display_t *display, gfx_script_t *script)
{
    for (uint_fast8_t chip = 0; chip <= display->panel->cascade; chip++) {
        gfx_place_chip(display, chip);
        gfx_script_aim(script, display);
        display->panel->chip->apply(script, (uint8_t)display->flush.sending);
    }
}

static void show(gfx_display_t *display, gfx_script_t *script)
{
    const gfx_power_t power = display->settings.power;
    display->panel->chip->show(script);
    display->flush.next_power = (uint8_t)power;
    if (power > display->flush.power) {
        display->flush.power = (uint8_t)power;
    }
    if (power == GFX_POWER_OFF) {
        display->flush.pending |= GFX_PENDING_START;
    }
}

/* Ends a stage that sends commands, and returns the pending bits that it is for. */
GFX_APART static uint_fast16_t leave_stage(gfx_display_t *display)
{
    struct gfx_private_flush *const flush = &display->flush;
    const bool is_stopping = display->settings.power == GFX_POWER_OFF;
    if (flush->stage == GFX_STAGE_IDLE) {
        display->message.ready = display->message.progress = 0;
        flush->stage = is_stopping ? GFX_STAGE_SHOW : GFX_STAGE_APPLY;
        return is_stopping ? GFX_PENDING_RESYNC : GFX_PENDING_RESYNC | GFX_PENDING_START;
    }
    if (flush->stage == GFX_STAGE_APPLY) {
        flush->stage = GFX_STAGE_PLAN;
        /* A scroll waits a pass for the lines that it uncovers to be blanked. */
        return flush->pending & GFX_PENDING_HIDDEN_PAGES
                   ? GFX_PENDING_SETTINGS & ~GFX_CHANGED_SCROLL
                   : GFX_PENDING_SETTINGS;
    }
    flush->stage = GFX_STAGE_FINISH;
    flush->next_power = flush->power;
    return (flush->pending & GFX_PENDING_START) && !is_stopping ? 0 : GFX_PENDING_SHOW;
}

GFX_APART static gfx_status_t load_script(gfx_display_t *display)
{
    const uint_fast16_t sending = take(display, leave_stage(display));
    if (!sending) {
        return GFX_OK;
    }
    gfx_script_t script;
    gfx_place_chip(display, 0);
    const bool is_lean = GFX_PRIVATE_CAN_BE_LEAN && display->capacity < GFX_SCRIPT_BYTES;
    const uint8_t at = is_lean ? GFX_LEAN_SCRIPT_AT : GFX_PRIVATE_HEAD;
    display->player.at = at;
    gfx_script_begin(&script, display, at,
                     at + (size_t)(is_lean ? GFX_PRIVATE_LEAN_SCRIPT : GFX_SCRIPT_BYTES));
    script.chips = display->panel->cascade ? GFX_MASTER | GFX_SLAVE : GFX_MASTER;
    if (sending & GFX_PENDING_SETTINGS) {
        apply(display, &script);
    } else if (sending & GFX_PENDING_SHOW) {
        show(display, &script);
    } else {
        prepare(display, &script);
    }
    return gfx_player_load(&display->player, &display->message, &script) ? GFX_OK
                                                                         : GFX_ERROR_MEMORY;
}

static void plan(gfx_display_t *display)
{
    const bool rewrite = take(display, GFX_PENDING_REWRITE);
    if (rewrite) {
        display->flush.pending |= GFX_PENDING_HIDDEN_PAGES | GFX_PENDING_ICON_ROW;
        display->flush.sending = 0;
        display->canvas.invalidated = true;
        gfx_cells_mark(&display->canvas, 0, 0, display->canvas.width, display->canvas.height);
    }
    rewind_cursor(display);
    display->flush.stage = GFX_STAGE_PIXELS;
    if (display->planner->begin) {
        display->planner->begin(display, rewrite);
    }
}

/* Moves on by a script, a message or a stage. */
GFX_APART static gfx_status_t advance(gfx_display_t *display)
{
    if (display->flush.stage == GFX_STAGE_PLAN) {
        plan(display);
    }
    if (display->flush.stage == GFX_STAGE_PIXELS) {
        if (display->planner->next(display)) {
            return GFX_OK;
        }
        rewind_cursor(display);
        take(display, GFX_PENDING_HIDDEN_PAGES | GFX_PENDING_ICON_ROW);
        display->flush.stage = GFX_STAGE_SPARE;
    }
    if (display->flush.stage == GFX_STAGE_SPARE) {
        if (display->flush.sending && display->next_spare(display)) {
            gfx_run_load_alone(display);
            return GFX_OK;
        }
        display->flush.stage = GFX_STAGE_SHOW;
    }
    if (display->flush.stage == GFX_STAGE_FINISH) {
        display->flush.power = display->flush.next_power;
        display->flush.sending = 0;
        display->flush.stage = GFX_STAGE_IDLE;
        return GFX_OK;
    }
    return load_script(display);
}

gfx_status_t gfx_display_next_step(gfx_display_t *display, gfx_step_t *step)
{
    step->kind = GFX_STEP_DONE;
    if (!display->planner) {
        return GFX_ERROR_ARGUMENT;
    }
    gfx_status_t status = GFX_OK;
    do {
        if (display->message.command_count || display->message.data_count) {
            status = gfx_next_message_step(display, step);
        } else if (display->player.at < display->player.end) {
            gfx_player_play(&display->player, &display->message, step);
        } else if (display->flush.stage != GFX_STAGE_IDLE || has_work(display)) {
            status = advance(display);
        } else {
            return GFX_OK;
        }
    } while (step->kind == GFX_STEP_DONE && status == GFX_OK);
    if (status != GFX_OK) {
        gfx_display_fail_step(display);
    }
    return status;
}

void gfx_display_fail_step(gfx_display_t *display)
{
    if (display->flush.stage == GFX_STAGE_PIXELS) {
        display->planner->undo(display);
    }
    display->flush.pending |=
        display->flush.sending | GFX_PENDING_RESYNC | GFX_PENDING_SETTINGS | GFX_PENDING_SHOW;
    display->flush.stage = GFX_STAGE_IDLE;
    display->player.end = 0;
    display->message.command_count = display->message.data_count = 0;
}

gfx_status_t gfx_display_run_step(gfx_display_t *display, const gfx_step_t *step)
{
    const gfx_bus_t *const bus = display->bus;
    gfx_status_t status = GFX_OK;
    if (step->kind == GFX_STEP_WRITE) {
        status = bus->write ? bus->write(bus->context, &step->transfer) : GFX_ERROR_ARGUMENT;
    } else if (step->kind == GFX_STEP_READ) {
        status = bus->read(bus->context, &step->transfer);
    } else if (step->kind == GFX_STEP_RESET) {
        status = bus->reset(bus->context, step->high);
    } else if (step->kind == GFX_STEP_WAIT && bus->wait) {
        bus->wait(bus->context, step->microseconds);
    } else if (step->kind == GFX_STEP_WAIT) {
        status = GFX_ERROR_ARGUMENT;
    }
    if (status != GFX_OK) {
        gfx_display_fail_step(display);
    }
    return status;
}

gfx_status_t gfx_display_flush(gfx_display_t *display)
{
    gfx_step_t step;
    gfx_status_t status;
    do {
        status = gfx_display_next_step(display, &step);
    } while (status == GFX_OK && step.kind != GFX_STEP_DONE &&
             (status = gfx_display_run_step(display, &step)) == GFX_OK);
    return status;
}
