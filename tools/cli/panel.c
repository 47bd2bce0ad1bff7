#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "cli.h"
#include "panel_file.h"

static _Noreturn void fail(const char *message)
{
    cli_notice("%s", message);
    exit(CLI_FAILED);
}

static panel_draft_t find_panel(const char *name)
{
    const gfx_panel_t *panel = gfx_panel_find(name);
    if (panel) {
        return panel_draft_from(panel);
    }
    if (name && strpbrk(name, "./")) {
        panel_draft_t draft;
        gfx_error_t error;
        if (panel_file_read(name, &draft, &error) != GFX_OK) {
            fail(error.message);
        }
        return draft;
    }
    char known[1024] = "";
    for (size_t i = 0; (panel = gfx_panel_at(i)) != NULL; i++) {
        gfx_append(known, sizeof known, "%s%s", i ? ", " : "", panel->name);
    }
    if (!name) {
        cli_usage_error("--panel is needed: a .panel file, or one of %s", known);
    }
    cli_usage_error("unknown panel '%.80s': give a .panel file, or one of %s", name, known);
}

static void suggest_twin(const gfx_panel_t *panel, gfx_error_t *error)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const gfx_panel_t *const other = gfx_panel_at(i);
        if (other->chip == panel->chip && other->width == panel->width &&
            other->height == panel->height && other->supply_mv == panel->supply_mv) {
            gfx_append(error->message, sizeof error->message, "; %s is made for that supply",
                       other->name);
        }
    }
}

uint16_t cli_supply(const char *text)
{
    return (uint16_t)cli_integer("supply-mv", text, PANEL_LEAST_SUPPLY_MV, PANEL_MOST_SUPPLY_MV);
}

panel_draft_t cli_panel_draft(const char *name, const char *supply, const char *contrast)
{
    panel_draft_t draft = find_panel(name);
    const gfx_chip_t *const chip = draft.panel.chip;
    if (supply) {
        draft.panel.supply_mv = cli_supply(supply);
    }
    /* If the supply alone does no harm, the contrast is the cause. */
    const bool suits_supply = panel_status(&draft) == GFX_OK;
    if (contrast && !chip->max_contrast) {
        cli_usage_error("the %s has no contrast register for --lcd-contrast", chip->name);
    }
    if (contrast) {
        draft.panel.contrast =
            (uint8_t)cli_integer("lcd-contrast", contrast, 0, chip->max_contrast);
    }
    gfx_error_t error;
    const member_t *const blamed = member_find(draft.chip, suits_supply ? "contrast" : "supply_mv");
    if (panel_check(&draft, blamed, name, &error) != GFX_OK) {
        if (!suits_supply) {
            suggest_twin(&draft.panel, &error);
        }
        fail(error.message);
    }
    return draft;
}

const gfx_panel_t *cli_panel(const char *name)
{
    static panel_draft_t draft;
    draft = find_panel(name);
    return panel_of(&draft);
}

void cli_list_buses(const gfx_panel_t *panel, char list[CLI_BUS_LIST_BYTES])
{
    list[0] = '\0';
    const char *name = CLI_BUSES;
    for (int kind = 0; *name; kind++) {
        const size_t length = strcspn(name, "|");
        if (gfx_panel_timing(panel, (gfx_bus_kind_t)kind)) {
            gfx_append(list, CLI_BUS_LIST_BYTES, "%s%.*s", *list ? ", " : "", (int)length, name);
        }
        name += length + (name[length] == '|');
    }
}

void cli_check_picture_path(const char *path)
{
    if (path && !gfx_has_extension(path, ".png") && !gfx_has_extension(path, ".pgm")) {
        cli_usage_error("--out '%s' has to end in .png or .pgm", path);
    }
}

void cli_check_panel_path(const char *path)
{
    if (path && !gfx_has_extension(path, ".panel") && !gfx_has_extension(path, ".c")) {
        cli_usage_error("--out '%s' has to end in .panel or .c", path);
    }
}
