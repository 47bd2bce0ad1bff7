/*
 * Flushing through a shadow: a copy of the chips' RAM as it is meant to be, followed by the map of
 * its stale units. A pass first packs every dirty cell into it, and then sends what differed.
 */
#include <string.h>

#include "../canvas/raster.h"
#include "cells.h"
#include "flush.h"
#include "marks.h"
#include "plan.h"
#include "run.h"
#include "words.h"

enum {
    MOST_FRAMING_BYTES = 8,
};

typedef gfx_any_word_t word_t;
typedef struct gfx_private_shadow shadow_t;
typedef struct gfx_private_shadow_cursor cursor_t;

static size_t unit_count(const gfx_plan_t *plan)
{
    return gfx_plan_unit(plan, plan->chips, 0, 0);
}

/* Fills in all but `stale`. */
static void describe(const gfx_display_t *display, gfx_plan_t *plan)
{
    const gfx_panel_t *const panel = display->panel;
    const gfx_layout_t *const layout = panel->chip->layout;
    const size_t height = (size_t)panel->height;
    plan->has_windows = layout->has_windows;
    plan->columns = (size_t)gfx_share_width(panel) >> layout->column_shift;
    /* The first and the last line may each lie in a page of its own. */
    plan->pages = (height - 2 + (2U << layout->page_shift)) >> layout->page_shift;
    plan->chips = 1U + panel->cascade;
    plan->unit_shift = layout->unit_shift;
    plan->most_units = (size_t)display->capacity >> layout->unit_shift;
    plan->full_address = display->shadow.full_address;
    plan->column_address = display->shadow.column_address;
    plan->walk = display->shadow.walk;
    /* This allows for any framing's headers and padding. */
    plan->reach = 2 * (plan->full_address + MOST_FRAMING_BYTES);
    plan->display = display;
    plan->cost = gfx_costs[display->bus->framing->cost];
}

static void open_plan(const gfx_display_t *display, gfx_plan_t *plan)
{
    describe(display, plan);
    plan->stale = display->shadow.memory + (unit_count(plan) << plan->unit_shift);
}

static size_t first_unit_of_run(const gfx_display_t *display, const gfx_plan_t *plan)
{
    const gfx_layout_t *const layout = display->panel->chip->layout;
    const gfx_run_t *const run = &display->run;
    return gfx_plan_unit(
        plan, run->chip,
        (size_t)(run->page - (gfx_corner_line(display, display->panel) >> layout->page_shift)),
        (size_t)(run->column - (display->placement.column >> layout->column_shift)));
}

static void mark_run(const gfx_run_t *run, const gfx_plan_t *plan, size_t first, uint_fast8_t kind)
{
    for (size_t page = 0; page < run->pages; page++, first += plan->columns) {
        gfx_marks_set(plan->stale, first, first + run->columns, kind);
    }
}

/* How many bytes two aligned blocks start with that are the same, in whole words. */
GFX_NOINLINE static size_t same_words(const word_t *one, const word_t *other, size_t size)
{
    const word_t *const end = one + size / sizeof(word_t);
    const word_t *at = one;
    for (size_t fours = size / (4 * sizeof(word_t)); fours; fours--, at += 4, other += 4) {
        if (at[0] != other[0] || at[1] != other[1] || at[2] != other[2] || at[3] != other[3]) {
            break;
        }
    }
    while (at != end && *at == *other++) {
        at++;
    }
    return (size_t)(at - one) * sizeof(word_t);
}

/* Copies `size` bytes to the shadow's from `offset` on, and marks the units that this changes. */
GFX_NOINLINE static void absorb(const gfx_plan_t *plan, uint8_t *memory, size_t offset,
                                const uint8_t *packed, size_t size)
{
    const bool lined_up = ((uintptr_t)(memory + offset) - (uintptr_t)packed) % sizeof(word_t) == 0;
    for (const size_t end = offset + size; offset != end;) {
        if (lined_up && gfx_is_word_aligned(packed)) {
            const size_t same =
                same_words((const void *)(memory + offset), (const void *)packed, end - offset);
            offset += same;
            packed += same;
        }
        while (offset != end) {
            if (memory[offset] != *packed) {
                memory[offset] = *packed;
                const size_t unit = offset >> plan->unit_shift;
                plan->stale[unit >> 3] |= (uint8_t)(0x80U >> (unit & 7));
            }
            offset++;
            if (gfx_is_word_aligned(++packed)) {
                break;
            }
        }
    }
}

static void absorb_piece(gfx_display_t *display, const gfx_plan_t *plan, gfx_piece_t *piece,
                         bool rewrite)
{
    const gfx_run_t *const run = &display->run;
    const size_t first = first_unit_of_run(display, plan);
    const size_t size = (size_t)run->columns << plan->unit_shift;
    uint8_t *const memory = display->shadow.memory;
    size_t offset = first << plan->unit_shift;
    /* Packing a little early lines the words up with the shadow's, however both are aligned. */
    uint8_t *packed = gfx_message_data(&display->message);
    packed -= ((uintptr_t)packed - (uintptr_t)(memory + offset)) % sizeof(word_t);
    gfx_cells_pack(display, display->panel, piece, packed);
    for (size_t page = 0; page < run->pages; page++, packed += size) {
        absorb(plan, memory, offset, packed, size);
        offset += plan->columns << plan->unit_shift;
    }
    if (rewrite) {
        mark_run(run, plan, first, GFX_MARKED);
    }
}

/* The length of the commands that address `run`, or, without one, that start a vertical walk. */
static uint8_t command_count(const gfx_display_t *display, const gfx_run_t *run)
{
    const gfx_chip_t *const chip = display->panel->chip;
    gfx_script_t script;
    gfx_run_begin(&script, display, display->panel);
    if (run) {
        chip->address(&script, run);
    } else if (chip->walk) {
        chip->walk(&script, true);
    }
    return gfx_script_command_count(&script);
}

static void measure_commands(const gfx_display_t *display, shadow_t *shadow)
{
    gfx_run_t run = {.columns = 1, .pages = 1};
    shadow->full_address = command_count(display, &run) & 15U;
    run.same_page = !display->panel->chip->layout->has_windows;
    shadow->column_address = command_count(display, &run) & 15U;
    shadow->walk = command_count(display, NULL) & 15U;
}

static void begin(gfx_display_t *display, bool rewrite)
{
    if (rewrite) {
        measure_commands(display, &display->shadow);
    }
    gfx_plan_t plan;
    open_plan(display, &plan);
    if (rewrite) {
        gfx_marks_set(plan.stale, 0, unit_count(&plan), GFX_UNMARKED);
    }
    for (gfx_piece_t piece; gfx_cells_take_piece(display, display->panel, &piece);) {
        absorb_piece(display, &plan, &piece, rewrite);
    }
    const unsigned addressing = display->shadow.addressing;
    display->cursor.shadow = (cursor_t){
        .vertical = addressing == GFX_ADDRESSING_VERTICAL ||
                    (addressing == GFX_ADDRESSING_CHEAPEST && plan.walk &&
                     gfx_plan_prefers_vertical(&plan)),
    };
}

/* Makes `units` the run, with their bytes in the buffer, and no longer stale. */
static void take_units(gfx_display_t *display, const gfx_plan_t *plan, const gfx_units_t *units)
{
    const gfx_layout_t *const layout = display->panel->chip->layout;
    gfx_run_t *const run = &display->run;
    gfx_switch_chip(display, display->panel, (uint_fast8_t)units->chip);
    run->column = (uint16_t)(units->column + (display->placement.column >> layout->column_shift));
    run->columns = (uint16_t)units->columns;
    const size_t first_page =
        (size_t)gfx_corner_line(display, display->panel) >> layout->page_shift;
    gfx_run_set_pages(run, (uint8_t)(first_page + units->page), (uint8_t)units->pages);
    const size_t first = gfx_plan_unit(plan, units->chip, units->page, units->column);
    const size_t size = units->columns << plan->unit_shift;
    for (size_t page = 0; page < units->pages; page++) {
        memcpy(gfx_message_data(&display->message) + page * size,
               display->shadow.memory + ((first + page * plan->columns) << plan->unit_shift), size);
    }
    mark_run(run, plan, first, GFX_UNMARKED);
}

static bool next(gfx_display_t *display)
{
    cursor_t *const cursor = &display->cursor.shadow;
    gfx_plan_t plan;
    open_plan(display, &plan);
    gfx_units_t units = {cursor->chip, cursor->column, cursor->page, 0, 0, 0};
    const bool found = gfx_plan_next(&plan, cursor->vertical, &units);
    const bool walks = found && cursor->vertical;
    if (found) {
        take_units(display, &plan, &units);
        cursor->chip = (uint8_t)units.chip;
        cursor->page = (uint8_t)units.page;
        cursor->column = (uint16_t)(walks ? units.column : units.column + units.columns);
    } else if (cursor->walking) {
        display->run.pages = 0;
    } else {
        return false;
    }
    gfx_script_t script;
    gfx_run_begin(&script, display, display->panel);
    if (walks != cursor->walking) {
        display->panel->chip->walk(&script, walks);
        cursor->walking = walks;
    }
    if (walks) {
        display->counter = 0;
    }
    if (found) {
        gfx_run_load(display, display->panel, &script);
    } else {
        gfx_run_load_commands(&display->message, &script);
    }
    return true;
}

static void undo(gfx_display_t *display)
{
    gfx_plan_t plan;
    open_plan(display, &plan);
    mark_run(&display->run, &plan, first_unit_of_run(display, &plan), GFX_MARKED);
}

gfx_status_t gfx_display_set_shadow(gfx_display_t *display, void *memory, size_t size)
{
    static const gfx_planner_t planner = {begin, next, undo};
    if (!display->panel) {
        return GFX_ERROR_ARGUMENT;
    }
    if (display->flush.stage != GFX_STAGE_IDLE) {
        return GFX_ERROR_IN_PROGRESS;
    }
    if (memory) {
        gfx_plan_t plan;
        describe(display, &plan);
        const size_t needed = (unit_count(&plan) << plan.unit_shift) + (unit_count(&plan) + 7) / 8;
        if (size < needed) {
            return GFX_ERROR_MEMORY;
        }
        memset(memory, 0, needed);
    }
    display->shadow.memory = memory;
    display->planner = memory ? &planner : NULL;
    display->flush.stale |= GFX_STALE_EVERYTHING;
    return GFX_OK;
}

gfx_status_t gfx_display_set_addressing(gfx_display_t *display, gfx_addressing_t addressing)
{
    if (!display->panel || (uint32_t)addressing > GFX_ADDRESSING_VERTICAL) {
        return GFX_ERROR_ARGUMENT;
    }
    if (addressing == GFX_ADDRESSING_VERTICAL &&
        (!display->shadow.memory || !display->panel->chip->walk)) {
        return GFX_ERROR_UNSUPPORTED;
    }
    display->shadow.addressing = addressing & 15U;
    return GFX_OK;
}
