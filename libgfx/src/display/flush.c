/* The flush, pulled a step at a time. */
#include "flush.h"

#include "gfx/flash.h"
#include "gfx/private.h"

#include "run.h"
#include "spare.h"

typedef struct gfx_private_flush flush_t;

static bool has_work(const gfx_display_t *display)
{
    const flush_t *const flush = &display->flush;
    if (display->settings.power == GFX_POWER_OFF) {
        /* Once off, the chip may have no supply, so changes wait for the next start-up. */
        return flush->power != GFX_POWER_OFF || (flush->pending & GFX_PENDING_RESYNC);
    }
    uint_fast8_t work = flush->pending | flush->stale;
    for (const uint8_t *marks = display->canvas.dirty; !work && marks != display->message.buffer;) {
        work = *marks++;
    }
    return work;
}

static void prepare(flush_t *flush, const gfx_chip_t *chip, gfx_script_t *script)
{
    if (flush->sending & GFX_PENDING_START) {
        flush->pending |= GFX_PENDING_SETTINGS | GFX_PENDING_SHOW;
        flush->stale |= GFX_STALE_EVERYTHING;
        flush->power = script->was = GFX_POWER_BLANK;
        chip->start(script);
    } else if (chip->resync) {
        chip->resync(script);
    }
}

static void show(flush_t *flush, const gfx_chip_t *chip, gfx_script_t *script)
{
    const uint8_t power = (uint8_t)script->settings->power;
    flush->next_power = power;
    if (power > flush->power) {
        flush->power = power;
    }
    if (power == GFX_POWER_OFF) {
        flush->pending |= GFX_PENDING_START;
    }
    chip->show(script);
}

GFX_APART static gfx_status_t load_script(gfx_display_t *display, const gfx_panel_t *panel)
{
    flush_t *const flush = &display->flush;
    const bool is_lean = GFX_PRIVATE_CAN_BE_LEAN && display->capacity < GFX_SCRIPT_BYTES;
    display->player.at = is_lean ? GFX_LEAN_SCRIPT_AT : GFX_PRIVATE_HEAD;
    gfx_script_t script;
    gfx_script_place(&script, display->message.buffer + display->player.at,
                     is_lean ? GFX_PRIVATE_LEAN_SCRIPT : GFX_SCRIPT_BYTES);
    /* Each chip of a cascade has settings of its own. All else goes to both at once. */
    for (uint_fast8_t chip = 0;; chip = 1) {
        gfx_place_chip(display, panel, chip);
        gfx_script_begin(&script, display, panel);
        if (!(flush->sending & GFX_PENDING_SETTINGS)) {
            script.chips = (uint8_t)(GFX_MASTER + GFX_SLAVE * panel->cascade);
            if (flush->sending & GFX_PENDING_SHOW) {
                show(flush, panel->chip, &script);
            } else {
                prepare(flush, panel->chip, &script);
            }
            break;
        }
        panel->chip->apply(&script, flush->sending);
        if (chip == panel->cascade) {
            break;
        }
    }
    return gfx_player_load(&display->player, &display->message, &script) ? GFX_OK
                                                                         : GFX_ERROR_MEMORY;
}

static void plan(gfx_display_t *display)
{
    const bool rewrite = display->flush.stale >= GFX_STALE_EVERYTHING;
    if (rewrite) {
        display->flush.stale = GFX_STALE_SPARE;
        display->canvas.invalidated = true;
        gfx_raster_mark_all(&display->canvas);
    }
    if (display->planner) {
        display->planner->begin(display, rewrite);
    }
}

GFX_APART static bool pack_next_piece(gfx_display_t *display, const gfx_panel_t *panel)
{
    gfx_piece_t piece;
    if (!gfx_cells_take_piece(display, panel, &piece)) {
        return false;
    }
    gfx_cells_pack(display, panel, &piece, gfx_message_data(&display->message));
    return true;
}

static bool next_spare(gfx_display_t *display, const gfx_panel_t *panel)
{
    if (display->next_spare) {
        return display->next_spare(display);
    }
    return gfx_spare_always_shows_icons(panel->chip) && gfx_spare_clear_icons(display, panel);
}

GFX_APART static void load_run(gfx_display_t *display, const gfx_panel_t *panel)
{
    gfx_script_t script;
    gfx_run_begin(&script, display, panel);
    gfx_run_load(display, panel, &script);
}

/* Loads the present stage's next run, if it has one. */
static bool next_run(gfx_display_t *display, const gfx_panel_t *panel)
{
    const flush_t *const flush = &display->flush;
    if (flush->stage == GFX_STAGE_PIXELS && display->planner) {
        return display->planner->next(display);
    }
    const bool has_run =
        flush->stage == GFX_STAGE_PIXELS
            ? pack_next_piece(display, panel)
            : flush->stage == GFX_STAGE_SPARE && flush->sending && next_spare(display, panel);
    if (has_run) {
        load_run(display, panel);
    }
    return has_run;
}

static void next_stage(gfx_display_t *display)
{
    flush_t *const flush = &display->flush;
    /* This is the largest of the cursors. */
    struct gfx_private_cell_cursor *const cursor = &display->cursor.cells;
    cursor->band = cursor->next_line = 0;
    cursor->from = cursor->to = cursor->piece_end = 0;
    display->counter = 0;
    const uint_fast8_t stage = ++flush->stage;
    if (stage == GFX_STAGE_PREPARE) {
        display->message.ready = display->message.progress = 0;
        if (display->settings.power == GFX_POWER_OFF) {
            flush->stage = GFX_STAGE_STOP;
        }
    } else if (stage == GFX_STAGE_PIXELS) {
        plan(display);
    } else if (stage == GFX_STAGE_STOP) {
        flush->stage = GFX_STAGE_SHOW;
    } else if (stage > GFX_STAGE_SHOW) {
        if (flush->sending) {
            flush->power = flush->next_power;
        }
        flush->stage = GFX_STAGE_IDLE;
    }
}

/* The bits that the present stage may take now. */
static uint_fast8_t bits_of_stage(const gfx_display_t *display)
{
    static const uint8_t bits_of[] GFX_FLASH = {
        [GFX_STAGE_PREPARE] = GFX_PENDING_RESYNC | GFX_PENDING_START,
        [GFX_STAGE_APPLY] = GFX_PENDING_SETTINGS,
        [GFX_STAGE_SPARE] = GFX_STALE_SPARE,
        [GFX_STAGE_STOP] = GFX_PENDING_RESYNC,
        [GFX_STAGE_SHOW] = GFX_PENDING_SHOW,
    };
    const flush_t *const flush = &display->flush;
    uint_fast8_t bits = gfx_flash_byte(&bits_of[flush->stage]);
    /* A scroll waits a pass for the lines that it uncovers to be blanked. */
    if (flush->stale & GFX_STALE_HIDDEN_PAGES) {
        bits &= (uint_fast8_t)~GFX_CHANGED_SCROLL;
    }
    if ((flush->pending & GFX_PENDING_START) && display->settings.power != GFX_POWER_OFF) {
        bits &= (uint_fast8_t)~GFX_PENDING_SHOW;
    }
    return bits;
}

/* Where the present stage takes its bits from. */
static uint8_t *work_of_stage(flush_t *flush)
{
    return flush->stage == GFX_STAGE_SPARE ? &flush->stale : &flush->pending;
}

/* Moves on by a run or a stage. */
GFX_APART static gfx_status_t advance(gfx_display_t *display, const gfx_panel_t *panel)
{
    if (next_run(display, panel)) {
        return GFX_OK;
    }
    flush_t *const flush = &display->flush;
    next_stage(display);
    uint8_t *const work = work_of_stage(flush);
    const uint8_t sending = flush->sending = *work ? *work & (uint8_t)bits_of_stage(display) : 0;
    *work ^= sending;
    return sending && flush->stage != GFX_STAGE_SPARE ? load_script(display, panel) : GFX_OK;
}

gfx_status_t gfx_private_next_step(gfx_display_t *display, gfx_step_t *step,
                                   const gfx_panel_t *panel)
{
    step->kind = GFX_STEP_DONE;
    if (!display->panel) {
        return GFX_ERROR_ARGUMENT;
    }
    gfx_status_t status = GFX_OK;
    do {
        if (display->message.command_count || display->message.data_count) {
            status = gfx_next_message_step(display, panel, step);
            break;
        }
        if (display->player.at < display->player.end) {
            gfx_player_play(&display->player, &display->message, step);
        } else if (display->flush.stage != GFX_STAGE_IDLE || has_work(display)) {
            status = advance(display, panel);
        } else {
            break;
        }
    } while (step->kind == GFX_STEP_DONE && status == GFX_OK);
    if (status != GFX_OK) {
        gfx_display_fail_step(display);
    }
    return status;
}

gfx_status_t gfx_display_next_step(gfx_display_t *display, gfx_step_t *step)
{
    return gfx_private_next_step(display, step, display->panel);
}

void gfx_display_fail_step(gfx_display_t *display)
{
    flush_t *const flush = &display->flush;
    *work_of_stage(flush) |= flush->sending;
    flush->pending |= GFX_PENDING_RECOVERY;
    display->player.end = 0;
    display->message.command_count = display->message.data_count = 0;
    if (flush->stage == GFX_STAGE_PIXELS && display->planner) {
        display->planner->undo(display);
    } else if (flush->stage == GFX_STAGE_PIXELS) {
        gfx_cells_undo(display);
    }
    flush->stage = GFX_STAGE_IDLE;
    flush->sending = 0;
}

gfx_status_t gfx_display_run_step(gfx_display_t *display, const gfx_step_t *step)
{
    const gfx_bus_t *const bus = display->bus;
    const gfx_step_kind_t kind = step->kind;
    gfx_status_t status = GFX_ERROR_ARGUMENT;
    if (kind == GFX_STEP_WRITE || kind == GFX_STEP_READ) {
        gfx_status_t (*const move)(void *, const gfx_transfer_t *) =
            kind == GFX_STEP_WRITE ? bus->write : bus->read;
        status = move ? move(bus->context, &step->transfer) : status;
    } else if (kind == GFX_STEP_RESET) {
        status = bus->reset(bus->context, step->high);
    } else if (kind != GFX_STEP_WAIT) {
        return GFX_OK;
    } else if (bus->wait) {
        bus->wait(bus->context, step->microseconds);
        return GFX_OK;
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
        status = gfx_private_next_step(display, &step, display->panel);
    } while (status == GFX_OK && step.kind != GFX_STEP_DONE &&
             (status = gfx_display_run_step(display, &step)) == GFX_OK);
    return status;
}
