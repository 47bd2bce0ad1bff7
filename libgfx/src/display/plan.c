#include "plan.h"

#include "../canvas/raster.h"
#include "marks.h"
#include "words.h"

/* One page or one column, as a line of units. */
typedef struct {
    const uint8_t *stale;
    size_t first, step, length;
} line_t;

static GFX_INLINE size_t price(const gfx_plan_t *plan, size_t commands, size_t units)
{
    return plan->cost(plan->display, commands, units << plan->unit_shift);
}

static size_t skip_down(const line_t *line, size_t at, size_t end, uint_fast8_t kind)
{
    size_t unit = line->first + at * line->step;
    for (; at < end && gfx_is_marked(line->stale, unit) == (kind & 1); at++) {
        unit += line->step;
    }
    return at;
}

/* Moves `at` past the units of this kind, but not past `end`. */
static GFX_INLINE size_t skip_to(const line_t *line, size_t at, size_t end, uint_fast8_t kind)
{
    return line->step == 1
               ? gfx_marks_skip(line->stale, line->first + at, line->first + end, kind) -
                     line->first
               : skip_down(line, at, end, kind);
}

static size_t skip(const line_t *line, size_t at, uint_fast8_t kind)
{
    return skip_to(line, at, line->length, kind);
}

/* The first stale unit from `at` up to `end`, or else `end`. Most of a map is clear. */
static size_t find_stale(const uint8_t *stale, size_t at, size_t end)
{
    if (at < end && !(uint8_t)(stale[at >> 3] << (at & 7))) {
        const uint8_t *byte = stale + (at >> 3) + 1;
        const uint8_t *const last = stale + (end >> 3);
        while (byte < last && !gfx_is_word_aligned(byte) && !*byte) {
            byte++;
        }
        if (byte < last && gfx_is_word_aligned(byte)) {
            const gfx_any_word_t *word = (const void *)byte;
            const gfx_any_word_t *const words_end = word + (size_t)(last - byte) / sizeof *word;
            while (word != words_end && !*word) {
                word++;
            }
            byte = (const uint8_t *)word;
        }
        at = (size_t)(byte - stale) << 3;
    }
    return gfx_marks_skip(stale, at, end, GFX_UNMARKED);
}

/* The length of the run from `start`, which bridges each gap that costs no more than an address. */
static size_t run_length(const gfx_plan_t *plan, const line_t *line, size_t start, size_t address,
                         size_t next_address, size_t *bridged)
{
    size_t end = skip_to(line, start, line->length, GFX_MARKED);
    *bridged = 0;
    for (;;) {
        const size_t near = end + plan->reach < line->length ? end + plan->reach : line->length;
        const size_t next = skip_to(line, end, near, GFX_UNMARKED);
        if (next == near) {
            break;
        }
        const size_t next_end = skip_to(line, next, line->length, GFX_MARKED);
        if (price(plan, address, next_end - start) >
            price(plan, address, end - start) + price(plan, next_address, next_end - next)) {
            break;
        }
        *bridged += next - end;
        end = next_end;
    }
    return end - start < plan->most_units ? end - start : plan->most_units;
}

static GFX_INLINE line_t page_line(const gfx_plan_t *plan, size_t chip, size_t page)
{
    return (line_t){plan->stale, gfx_plan_unit(plan, chip, page, 0), 1, plan->columns};
}

/* Takes in the rows below a window for as long as that wastes less than addressing them would. */
static void grow_window(const gfx_plan_t *plan, gfx_units_t *window)
{
    const size_t reach = price(plan, plan->full_address, 1) - 1;
    while (window->page + window->pages < plan->pages) {
        line_t line = page_line(plan, window->chip, window->page + window->pages);
        const size_t end = window->column + window->columns;
        line.length = end + reach < line.length ? end + reach : line.length;
        const size_t first =
            skip(&line, window->column > reach ? window->column - reach : 0, GFX_UNMARKED);
        size_t last_end = first;
        size_t needed = 0;
        for (size_t at = first; at < line.length; at = skip(&line, last_end, GFX_UNMARKED)) {
            last_end = skip(&line, at, GFX_MARKED);
            needed += last_end - at;
        }
        const size_t left = first < window->column ? first : window->column;
        const size_t columns = (last_end > end ? last_end : end) - left;
        const size_t area = columns * (window->pages + 1);
        if (!needed || area > plan->most_units ||
            area > window->columns * window->pages + needed + reach) {
            return;
        }
        window->column = left;
        window->columns = columns;
        window->pages++;
    }
}

static bool next_along_pages(const gfx_plan_t *plan, gfx_units_t *units)
{
    line_t line = page_line(plan, units->chip, units->page);
    const size_t end = gfx_plan_unit(plan, units->chip + 1, 0, 0);
    const size_t found = find_stale(plan->stale, line.first + units->column, end);
    if (found == end) {
        return false;
    }
    size_t address = units->column ? plan->column_address : plan->full_address;
    for (; found - line.first >= line.length; line.first += line.length) {
        units->page++;
        address = plan->full_address;
    }
    units->column = found - line.first;
    units->columns =
        run_length(plan, &line, units->column, address, plan->column_address, &units->bridged);
    units->pages = 1;
    if (plan->has_windows) {
        grow_window(plan, units);
    }
    return true;
}

/*
 * The first column after that of `units` that has a stale unit. Searching along pages is the quick
 * way, and their own page is the likeliest to end the search.
 */
static size_t next_stale_column(const gfx_plan_t *plan, const gfx_units_t *units)
{
    const size_t from = units->column + 1;
    size_t nearest = plan->columns;
    size_t page = units->page ? units->page - 1 : 0;
    for (size_t left = plan->pages; left && nearest > from; left--) {
        const size_t first = gfx_plan_unit(plan, units->chip, page, 0);
        nearest = find_stale(plan->stale, first + from, first + nearest) - first;
        page = (page ? page : plan->pages) - 1;
    }
    return nearest;
}

static bool next_down_columns(const gfx_plan_t *plan, gfx_units_t *units)
{
    while (units->column < plan->columns) {
        const line_t line = {plan->stale, gfx_plan_unit(plan, units->chip, 0, units->column),
                             plan->columns, plan->pages};
        const size_t start = skip(&line, units->page, GFX_UNMARKED);
        if (start < line.length) {
            units->page = start;
            units->pages = run_length(plan, &line, start, plan->full_address, plan->full_address,
                                      &units->bridged);
            units->columns = 1;
            return true;
        }
        units->column = next_stale_column(plan, units);
        units->page = 0;
    }
    return false;
}

bool gfx_plan_next(const gfx_plan_t *plan, bool vertical, gfx_units_t *units)
{
    for (; units->chip < plan->chips; units->chip++, units->column = units->page = 0) {
        if ((vertical ? next_down_columns : next_along_pages)(plan, units)) {
            return true;
        }
    }
    return false;
}

bool gfx_plan_prefers_vertical(const gfx_plan_t *plan)
{
    size_t along = 0;
    size_t last_page = SIZE_MAX;
    size_t in_page = 0;
    size_t most_in_a_page = 0;
    for (gfx_units_t run = {0}; gfx_plan_next(plan, false, &run); run.column += run.columns) {
        const bool same_page = run.page == last_page;
        along += price(plan, same_page ? plan->column_address : plan->full_address, run.columns);
        in_page = (same_page ? in_page : 0) + run.columns - run.bridged;
        most_in_a_page = in_page > most_in_a_page ? in_page : most_in_a_page;
        last_page = run.page;
    }
    /* Each stale unit of one page would need a run of its own, which mostly settles it. */
    if (most_in_a_page * price(plan, plan->full_address, 1) >= along) {
        return false;
    }
    /* Vertical addressing is switched on with the first run, and off again after the last. */
    size_t down = price(plan, plan->walk, 0);
    size_t walk = plan->walk;
    for (gfx_units_t run = {0}; down < along && gfx_plan_next(plan, true, &run);
         run.page += run.pages, walk = 0) {
        down += price(plan, walk + plan->full_address, run.pages);
    }
    return down < along;
}
