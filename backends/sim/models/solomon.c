#include "solomon.h"

enum {
    STATUS_OFF = 0x40,
    COMMAND_LOCK = 0xFD,
};

static void check_window(chip_t *chip, int first, int last, int count)
{
    if (first > last || last >= count) {
        gfx_model_misuse(chip, "the window from %d to %d is not a range within 0 to %d", first,
                         last, count - 1);
    }
}

void gfx_solomon_column_window_set(chip_t *chip)
{
    check_window(chip, chip->reg[REG_FIRST_COLUMN], chip->reg[REG_LAST_COLUMN],
                 chip->model->columns);
    chip->reg[REG_COLUMN] = chip->reg[REG_FIRST_COLUMN];
    gfx_model_column_set(chip);
}

void gfx_solomon_page_window_set(chip_t *chip)
{
    const model_t *model = chip->model;
    check_window(chip, chip->reg[REG_FIRST_PAGE], chip->reg[REG_LAST_PAGE],
                 model->row_addressed ? model->lines : model->lines / PAGE_LINES);
    chip->reg[REG_PAGE] = chip->reg[REG_FIRST_PAGE];
    gfx_model_page_set(chip);
}

/* Continuous scrolling moves the RAM itself, by an amount that depends on the oscillator. */
void gfx_solomon_scrolling_set(chip_t *chip)
{
    if (chip->before[REG_SCROLLING] && !chip->reg[REG_SCROLLING]) {
        gfx_model_forget_ram(chip);
    }
}

void gfx_solomon_check_not_scrolling(chip_t *chip)
{
    if (chip->reg[REG_SCROLLING]) {
        gfx_model_misuse(chip, "scrolling has to be stopped first");
    }
}

static bool is_unlocked(chip_t *chip)
{
    if (chip->reg[REG_LOCKED]) {
        gfx_model_misuse(chip, "write while the interface is locked");
    }
    return !chip->reg[REG_LOCKED];
}

bool gfx_solomon_accept_command(chip_t *chip)
{
    return chip->bytes[0] == COMMAND_LOCK || is_unlocked(chip);
}

bool gfx_solomon_accept_data(chip_t *chip)
{
    if (!is_unlocked(chip)) {
        return false;
    }
    gfx_solomon_check_not_scrolling(chip);
    return true;
}

void gfx_solomon_check_gray_table(chip_t *chip, const uint8_t widths[FULL_LEVEL])
{
    for (int i = 1; i < FULL_LEVEL; i++) {
        if (widths[i] <= widths[i - 1]) {
            gfx_model_misuse(chip, "the gray scale table does not rise at level %d", i + 1);
        }
    }
}

/* Every level but 0 has its pre-charge, so it glows even with no pulse. */
void gfx_solomon_weigh_levels(const chip_t *chip, unsigned widths[LEVELS])
{
    for (int level = 0; level < LEVELS; level++) {
        widths[level] = level ? 1U + chip->palette[level - 1] : 0;
    }
}

uint8_t gfx_solomon_status(chip_t *chip)
{
    return chip->reg[REG_ON] ? 0 : STATUS_OFF;
}

void gfx_solomon_before_power_off(chip_t *chip)
{
    if (chip->reg[REG_ON]) {
        gfx_model_misuse(chip, "power off with the display on");
    }
}

int gfx_solomon_line_on_com(const chip_t *chip, int com)
{
    const int coms = chip->model->coms;
    const int along = chip->reg[REG_MIRROR_COM] ? chip->reg[REG_DUTY] - com : com;
    const int position = (along + chip->reg[REG_OFFSET] + coms) % coms;
    return gfx_model_scanned_line(chip, position, chip->reg[REG_DUTY] + 1);
}
