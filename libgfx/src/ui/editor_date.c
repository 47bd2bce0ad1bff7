/* Dates and times for the editor. Each kind is a run of the same five parts. */
#include "editor.h"

enum {
    YEAR,
    MONTH,
    DAY,
    HOUR,
    MINUTE,
    PARTS,
};

typedef struct {
    gfx_form_t form;
    uint8_t first, end;
} run_t;

static const run_t *run_of(const gfx_item_t *item)
{
    return item->kind->detail;
}

static uint8_t count(const gfx_item_t *item)
{
    return (uint8_t)(run_of(item)->end - run_of(item)->first);
}

static uint16_t days_in(uint16_t year, uint16_t month)
{
    if (month == 2) {
        return year % (year % 100 ? 4 : 400) ? 28 : 29;
    }
    return (uint16_t)(30 + ((month + (month >= 8)) & 1));
}

static gfx_editor_part_t part(const gfx_item_t *item, const uint16_t *values, uint8_t index)
{
    index = (uint8_t)(index + run_of(item)->first);
    if (index == YEAR) {
        const gfx_range_t years = item->min || item->max ? gfx_range_of(item->min, item->max, true)
                                                         : (gfx_range_t){2000, 2099};
        return (gfx_editor_part_t){(uint16_t)gfx_clamp(years.min, 0, 9999),
                                   (uint16_t)gfx_clamp(years.max, 0, 9999), 4, "-"};
    }
    if (index == MONTH) {
        return (gfx_editor_part_t){1, 12, 2, "-"};
    }
    if (index == DAY) {
        return (gfx_editor_part_t){1, days_in(values[YEAR], values[MONTH]), 2,
                                   run_of(item)->end == PARTS ? " " : NULL};
    }
    return (gfx_editor_part_t){0, index == HOUR ? 23 : 59, 2, index == HOUR ? ":" : NULL};
}

static void load(const gfx_item_t *item, uint16_t *values)
{
    const gfx_date_time_t *const from = item->date_time;
    const uint16_t all[PARTS] = {from->year, from->month, from->day, from->hour, from->minute};
    for (uint8_t i = 0; i < count(item); i++) {
        values[i] = all[run_of(item)->first + i];
    }
}

static bool store(const gfx_item_t *item, gfx_edit_t *edit)
{
    gfx_date_time_t *const to = item->date_time;
    const uint16_t *values = edit->draft.parts;
    if (run_of(item)->first == YEAR) {
        to->year = *values++;
        to->month = (uint8_t)*values++;
        to->day = (uint8_t)*values++;
    }
    if (run_of(item)->end == PARTS) {
        to->hour = (uint8_t)values[0];
        to->minute = (uint8_t)values[1];
    }
    return true;
}

static const run_t date = {{count, part, load, store, .type = NULL}, YEAR, HOUR};
static const run_t time_of_day = {{count, part, load, store, .type = NULL}, HOUR, PARTS};
static const run_t both = {{count, part, load, store, .type = NULL}, YEAR, PARTS};

const struct gfx_item_kind gfx_private_item_date = GFX_EDITOR_KIND(&date);
const struct gfx_item_kind gfx_private_item_time = GFX_EDITOR_KIND(&time_of_day);
const struct gfx_item_kind gfx_private_item_date_time = GFX_EDITOR_KIND(&both);
