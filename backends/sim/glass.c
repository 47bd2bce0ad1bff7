/* From a chip's RAM and registers to what a viewer sees. */
#include <string.h>

#include "simulator.h"

enum {
    GRAY_STEP = 17,
    WHITE = 255,
};

view_t gfx_model_usual_view(const chip_t *chip)
{
    if (!chip->reg[REG_ON]) {
        return VIEW_OFF;
    }
    if (chip->reg[REG_ALL_ON]) {
        return VIEW_ALL_ON;
    }
    return chip->reg[REG_REVERSE] ? VIEW_REVERSE : VIEW_NORMAL;
}

int gfx_model_scanned_line(const chip_t *chip, int position, int duty)
{
    if (position < 0 || position >= duty) {
        return NO_LINE;
    }
    return (position + chip->reg[REG_START_LINE]) % chip->model->lines;
}

static bool has_supply(const chip_t *chip)
{
    const model_t *model = chip->model;
    return chip->board->external_supply || !model->supplied || model->supplied(chip->master);
}

static view_t view_of(const chip_t *chip)
{
    return has_supply(chip) ? chip->model->view(chip) : VIEW_OFF;
}

static int width_of_chip(const gfx_sim_t *sim)
{
    return sim->geometry.width / sim->chip_count;
}

/* COM lines cross the whole glass, so a slave's lie as its master's do. */
static int com_on_row(const chip_t *chip, int y)
{
    const gfx_sim_geometry_t *geometry = &chip->sim->geometry;
    const int along = geometry->mirror[0] & GFX_MIRROR_Y ? geometry->height - 1 - y : y;
    return geometry->first_com + along;
}

const uint8_t *gfx_sim_dot_shown(const chip_t *chip, int line, int seg, int com)
{
    const int shown = chip->model->seg_shown ? chip->model->seg_shown(chip, seg, com) : seg;
    return line == NO_LINE || shown == NO_SEG ? NULL : &chip->dots[line][shown];
}

/* A line of icons that nobody has written is taken as not wired to the glass. */
static int icon_line(const chip_t *chip)
{
    const model_t *model = chip->model;
    return chip->icons_written && (!model->shows_icons || model->shows_icons(chip)) ? ICON_LINE
                                                                                    : NO_LINE;
}

/*
 * How dark a pulse looks depends on the liquid crystal, so a palette that never falls is taken as
 * matched to its glass: each level looks like itself, unless it shares its width with another. Any
 * other palette is shown in proportion to its widths.
 */
static void apply_palette(const chip_t *chip, uint8_t looks[LEVELS])
{
    unsigned widths[LEVELS];
    unsigned full_width = FULL_LEVEL;
    for (unsigned level = 0; level < LEVELS; level++) {
        widths[level] = level;
    }
    if (chip->model->weigh_levels) {
        chip->model->weigh_levels(chip, widths, &full_width);
    }
    bool rises = widths[FULL_LEVEL] > widths[0];
    for (int level = 1; level < LEVELS; level++) {
        rises &= widths[level] >= widths[level - 1];
    }
    for (int level = 0; level < LEVELS; level++) {
        if (!rises) {
            looks[level] = (uint8_t)((widths[level] * FULL_LEVEL + full_width / 2) / full_width);
        } else if (widths[level] == widths[FULL_LEVEL]) {
            looks[level] = FULL_LEVEL;
        } else {
            const bool tied = level > 0 && widths[level] == widths[level - 1];
            looks[level] = tied ? looks[level - 1] : (uint8_t)level;
        }
    }
}

static uint8_t gray_of(const chip_t *chip, int level)
{
    const int drive = level * GRAY_STEP;
    return (uint8_t)(chip->sim->geometry.emissive ? drive : WHITE - drive);
}

/* The gray for each level in RAM. */
static void find_grays(const chip_t *chip, uint8_t grays[LEVELS])
{
    uint8_t looks[LEVELS];
    apply_palette(chip, looks);
    const view_t view = view_of(chip);
    for (int level = 0; level < LEVELS; level++) {
        const uint8_t by_view[] = {
            [VIEW_OFF] = 0,
            [VIEW_NORMAL] = looks[level],
            [VIEW_REVERSE] = looks[FULL_LEVEL - level],
            [VIEW_ALL_ON] = looks[FULL_LEVEL],
            [VIEW_ALL_OFF] = 0,
        };
        grays[level] = gray_of(chip, by_view[view]);
    }
}

static void draw_line(const chip_t *chip, int line, int com, const uint8_t grays[LEVELS],
                      uint8_t *row)
{
    const int width = width_of_chip(chip->sim);
    const bool is_slave = chip != chip->master;
    const bool mirrored = chip->sim->geometry.mirror[is_slave] & GFX_MIRROR_X;
    uint8_t *part = is_slave == chip->sim->geometry.master_on_right ? row : row + width;
    for (int x = 0; x < width; x++) {
        const int seg = chip->sim->geometry.first_seg + (mirrored ? width - 1 - x : x);
        const uint8_t *dot = gfx_sim_dot_shown(chip, line, seg, com);
        part[x] = dot ? grays[*dot & DOT_LEVEL] : gray_of(chip, 0);
    }
}

const uint8_t *gfx_sim_glass(gfx_sim_t *sim)
{
    for (int i = 0; i < sim->chip_count; i++) {
        const chip_t *chip = &sim->chips[i];
        uint8_t grays[LEVELS];
        find_grays(chip, grays);
        for (int y = 0; y < sim->geometry.height; y++) {
            const int com = com_on_row(chip, y);
            draw_line(chip, chip->model->line_on_com(chip, com), com, grays,
                      &sim->glass[y * sim->geometry.width]);
        }
    }
    return sim->glass;
}

const uint8_t *gfx_sim_icons(gfx_sim_t *sim)
{
    if (!sim->model->icon_page) {
        return NULL;
    }
    for (int i = 0; i < sim->chip_count; i++) {
        const chip_t *chip = &sim->chips[i];
        uint8_t grays[LEVELS];
        find_grays(chip, grays);
        draw_line(chip, icon_line(chip), 0, grays, sim->icons);
    }
    return sim->icons;
}

uint8_t gfx_sim_indicators(const gfx_sim_t *sim)
{
    const chip_t *master = &sim->chips[0];
    return master->reg[REG_INDICATOR_ON] ? master->reg[REG_INDICATORS] : 0;
}

/* The first SEG on the glass at which `line` is undefined, or -1. */
static int find_undefined(const chip_t *chip, int line, int com)
{
    const int first = chip->sim->geometry.first_seg;
    const int end = first + width_of_chip(chip->sim);
    if (line != NO_LINE && !chip->model->seg_shown) { /* A loop that compilers can vectorise. */
        uint8_t all = 0;
        for (int seg = first; seg < end; seg++) {
            all |= chip->dots[line][seg];
        }
        if (!(all & DOT_UNDEFINED)) {
            return -1;
        }
    }
    for (int seg = first; seg < end; seg++) {
        const uint8_t *dot = gfx_sim_dot_shown(chip, line, seg, com);
        if (dot && *dot & DOT_UNDEFINED) {
            return seg;
        }
    }
    return -1;
}

/* Writing undefines nothing, so the rows stay defined until a register moves the picture. */
static void inspect_rows(chip_t *chip)
{
    uint8_t registers[REG_COUNT];
    memcpy(registers, chip->reg, sizeof registers);
    registers[REG_PAGE] = registers[REG_COLUMN] = 0;
    if (chip->shows_defined_ram && memcmp(registers, chip->inspected, sizeof registers) == 0) {
        return;
    }
    memcpy(chip->inspected, registers, sizeof registers);
    chip->shows_defined_ram = false;
    for (int y = 0; y < chip->sim->geometry.height; y++) {
        const int com = com_on_row(chip, y);
        const int line = chip->model->line_on_com(chip, com);
        const int seg = find_undefined(chip, line, com);
        if (seg >= 0) {
            gfx_model_misuse(chip, "undefined RAM on show, from line %d at SEG%d", line, seg);
            return;
        }
    }
    chip->shows_defined_ram = true;
}

void gfx_sim_inspect_glass(chip_t *chip)
{
    if (chip == chip->master && chip->model->view(chip) != VIEW_OFF && !has_supply(chip)) {
        gfx_model_misuse(chip, "the display is on while its supply or oscillator is off");
    }
    const view_t view = view_of(chip);
    if (view != VIEW_NORMAL && view != VIEW_REVERSE) {
        return;
    }
    inspect_rows(chip);
    const int seg = icon_line(chip) == NO_LINE ? -1 : find_undefined(chip, ICON_LINE, 0);
    if (seg >= 0) {
        gfx_model_misuse(chip, "undefined icon RAM on show, from SEG%d", seg);
    }
}
