/*
 * Display RAM and its address counters. Dots are kept by SEG output, so a SEG reversal acts on
 * later accesses only: most datasheets say so, and a driver that allows for it is right on the
 * others too.
 */
#include <string.h>

#include "simulator.h"

enum {
    PLANES = 4,
    DOT_BITS = 4,
    SNOW_OFFSETS = 2048, /* Each line is a part of one long row of snow. */
};

static ram_cell_t usual_cell(const chip_t *chip)
{
    const model_t *model = chip->model;
    const int page = chip->reg[REG_PAGE];
    const int column = chip->reg[REG_COLUMN];
    const int seg = chip->reg[REG_MIRROR_SEG] ? model->columns - 1 - column : column;
    if (model->row_addressed) {
        return (ram_cell_t){page, 2 * seg, .seg_step = 1, .count = page < model->lines ? 2 : 0,
                            .bits = DOT_BITS};
    }
    if (model->icon_page && page == model->icon_page) {
        return (ram_cell_t){ICON_LINE, seg, .count = 1, .bits = 1};
    }
    const int left = model->lines - page * PAGE_LINES;
    return (ram_cell_t){page * PAGE_LINES, seg, .line_step = 1,
                        .count = left < PAGE_LINES ? left : PAGE_LINES, .bits = 1};
}

static bool locate(const chip_t *chip, ram_cell_t *cell)
{
    *cell = chip->model->locate ? chip->model->locate(chip) : usual_cell(chip);
    return chip->reg[REG_COLUMN] < chip->model->columns && cell->count > 0;
}

bool gfx_model_has_grays(const chip_t *chip)
{
    ram_cell_t cell;
    locate(chip, &cell);
    return chip->model->four_planes || cell.bits > 1;
}

/* The bits of a dot's level that this byte holds. */
static int planes_of(const chip_t *chip)
{
    return chip->model->four_planes ? 8 >> chip->plane : DOT_LEVEL;
}

static uint8_t *dot_of(chip_t *chip, const ram_cell_t *cell, int index)
{
    return &chip->dots[cell->line + index * cell->line_step][cell->seg + index * cell->seg_step];
}

static void store(chip_t *chip, const ram_cell_t *cell, uint8_t byte)
{
    const int planes = planes_of(chip);
    const int most = (1 << cell->bits) - 1;
    const int level_step = FULL_LEVEL / most;
    for (int i = 0; i < cell->count; i++) {
        uint8_t *dot = dot_of(chip, cell, i);
        const int level = (byte >> (i * cell->bits) & most) * level_step;
        *dot = (uint8_t)((*dot & ~(planes | planes << DOT_BITS)) | (level & planes));
    }
    chip->icons_written |= cell->line == ICON_LINE;
}

static uint8_t fetch(chip_t *chip, const ram_cell_t *cell)
{
    int byte = 0;
    for (int i = 0; i < cell->count; i++) {
        const int level = *dot_of(chip, cell, i) & planes_of(chip);
        byte |= (cell->bits == 1 ? level != 0 : level >> (DOT_BITS - cell->bits))
                << (i * cell->bits);
    }
    return (uint8_t)byte;
}

static uint8_t reorder(const chip_t *chip, uint8_t byte)
{
    return chip->model->reorder ? chip->model->reorder(chip, byte) : byte;
}

static void advance(chip_t *chip)
{
    if (chip->model->four_planes) {
        chip->plane = (uint8_t)((chip->plane + 1) % PLANES);
    } else if (chip->model->word_addressed) {
        chip->plane = !chip->plane;
    }
    if (chip->plane == 0) {
        chip->model->advance(chip);
    }
}

static void check_complete_command(chip_t *chip)
{
    if (chip->pending) {
        gfx_model_misuse(chip, "display data before the rest of command %02x (%s)", chip->bytes[0],
                         chip->pending->name);
    }
}

void gfx_model_write(chip_t *chip, uint8_t byte)
{
    const unsigned page = chip->reg[REG_PAGE];
    const unsigned column = chip->reg[REG_COLUMN];
    if (chip->data_run.length++ == 0) {
        chip->data_run.page = page;
        chip->data_run.column = column;
    }
    check_complete_command(chip);
    chip->last_command = 0;
    chip->latch = byte;
    if (chip->model->accept_data && !chip->model->accept_data(chip)) {
        return;
    }
    ram_cell_t cell;
    if (!locate(chip, &cell)) {
        gfx_model_misuse(chip, "write out of range: %s %u, column %u",
                         chip->model->row_addressed ? "row" : "page", page, column);
        return;
    }
    if (chip->column_stopped) {
        gfx_model_misuse(chip, "write out of range: the counter has stopped at column %u", column);
    } else if (chip->page_in_doubt) {
        gfx_model_misuse(chip, "write past the last page, where the datasheet leaves the address "
                               "open");
    }
    store(chip, &cell, reorder(chip, byte));
    advance(chip);
}

/* A read gives out the latch and then loads it, which is why the first one is a dummy. */
uint8_t gfx_model_read(chip_t *chip)
{
    check_complete_command(chip);
    if (chip->model->arguments_are_data && chip->reg[REG_ACCESS] != ACCESS_READ) {
        gfx_model_misuse(chip, "read with no read command before it");
        return chip->latch;
    }
    if (chip->latch_out_of_range) {
        gfx_model_misuse(chip, "read out of range");
    }
    const uint8_t result = chip->latch;
    ram_cell_t cell;
    const bool exists = locate(chip, &cell);
    chip->latch_out_of_range = !exists || chip->column_stopped || chip->page_in_doubt;
    if (exists) {
        chip->latch = reorder(chip, fetch(chip, &cell));
        if (!chip->reg[REG_MODIFY]) {
            advance(chip);
        }
    }
    return result;
}

/* Undefined RAM looks like snow, the same each time. */
void gfx_model_forget_ram(chip_t *chip)
{
    const bool gray = gfx_model_has_grays(chip);
    uint32_t noise = chip == chip->master ? 1 : 2;
    uint8_t snow[MAX_SEGS + SNOW_OFFSETS];
    for (size_t i = 0; i < sizeof snow; i++) {
        noise = noise * 1664525U + 1013904223U;
        snow[i] = (uint8_t)(DOT_UNDEFINED | (gray ? noise >> 28 : (noise >> 31) * FULL_LEVEL));
    }
    for (int line = 0; line <= ICON_LINE; line++) {
        noise = noise * 1664525U + 1013904223U;
        memcpy(chip->dots[line], snow + (noise >> 16) % SNOW_OFFSETS, MAX_SEGS);
    }
    chip->shows_defined_ram = false;
    chip->icons_written = false;
    chip->text = TEXT_UNDEFINED;
}

void gfx_model_begin_write(chip_t *chip)
{
    chip->reg[REG_ACCESS] = ACCESS_WRITE;
}

void gfx_model_begin_read(chip_t *chip)
{
    chip->reg[REG_ACCESS] = ACCESS_READ;
}

void gfx_model_page_set(chip_t *chip)
{
    chip->page_in_doubt = false;
    chip->latch_out_of_range = false;
}

void gfx_model_column_set(chip_t *chip)
{
    if (chip->reg[REG_MODIFY]) {
        gfx_model_misuse(chip, "the column is set during read-modify-write");
    }
    chip->plane = 0;
    chip->column_stopped = false;
    chip->latch_out_of_range = false;
}

void gfx_model_set_column_low(chip_t *chip)
{
    chip->reg[REG_COLUMN] = (uint8_t)((chip->reg[REG_COLUMN] & 0xF0) | (chip->bytes[0] & 0x0F));
    gfx_model_column_set(chip);
}

void gfx_model_set_column_high(chip_t *chip)
{
    chip->reg[REG_COLUMN] = (uint8_t)((chip->reg[REG_COLUMN] & 0x0F) | chip->bytes[0] << 4);
    gfx_model_column_set(chip);
}

void gfx_model_begin_modify(chip_t *chip)
{
    chip->reg[REG_MODIFY] = 1;
    chip->modify_column = chip->reg[REG_COLUMN];
    chip->modify_page = chip->reg[REG_PAGE];
}

void gfx_model_end_modify(chip_t *chip)
{
    if (chip->reg[REG_MODIFY]) {
        chip->reg[REG_MODIFY] = 0;
        chip->reg[REG_COLUMN] = chip->modify_column;
        gfx_model_column_set(chip);
        if (chip->reg[REG_VERTICAL]) {
            chip->reg[REG_PAGE] = chip->modify_page;
            gfx_model_page_set(chip);
        }
    }
}

void gfx_model_advance_and_stop(chip_t *chip)
{
    if (chip->reg[REG_COLUMN] + 1 < chip->model->columns) {
        chip->reg[REG_COLUMN]++;
    } else {
        chip->column_stopped = true;
    }
}

void gfx_model_advance_and_run_off(chip_t *chip)
{
    chip->reg[REG_COLUMN]++;
}

/* Returns whether the counter wrapped. */
static bool step(chip_t *chip, int counter, int first, int last)
{
    const bool wraps = chip->reg[counter] >= chip->reg[last];
    chip->reg[counter] = wraps ? chip->reg[first] : (uint8_t)(chip->reg[counter] + 1);
    return wraps;
}

void gfx_model_advance_in_window(chip_t *chip)
{
    if (chip->reg[REG_VERTICAL]) {
        if (step(chip, REG_PAGE, REG_FIRST_PAGE, REG_LAST_PAGE)) {
            step(chip, REG_COLUMN, REG_FIRST_COLUMN, REG_LAST_COLUMN);
        }
    } else if (step(chip, REG_COLUMN, REG_FIRST_COLUMN, REG_LAST_COLUMN)) {
        step(chip, REG_PAGE, REG_FIRST_PAGE, REG_LAST_PAGE);
    }
}
