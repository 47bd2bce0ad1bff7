#include "commands.h"
#include "panel_file.h"

/* Levels that look the same count once. */
static int count_levels(const gfx_panel_t *panel)
{
    int count = 1 << gfx_panel_depth(panel);
    for (int level = count - 1; panel->response && level > 0; level--) {
        count -= panel->response[level] == panel->response[level - 1];
    }
    return count;
}

static void list_panels(void)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const gfx_panel_t *const panel = gfx_panel_at(i);
        char buses[CLI_BUS_LIST_BYTES];
        cli_list_buses(panel, buses);
        printf("%-20s %3dx%-3d  %2d levels  %-4s  %-27s  (%.1f V)%s\n", panel->name, panel->width,
               panel->height, count_levels(panel), panel->emissive ? "OLED" : "LCD", buses,
               panel->supply_mv / 1e3, panel->cascade ? " (two chips)" : "");
    }
}

cli_exit_t command_panels(int argc, char **argv)
{
    const char *out = NULL;
    const char *supply = NULL;
    const char *contrast = NULL;
    const cli_option_t options[] = {
        {"out", "F.panel|F.c", "write a panel file, or C for firmware", .value = &out},
        CLI_SUPPLY_OPTION(&supply),
        CLI_CONTRAST_OPTION(&contrast),
        {0},
    };
    const cli_command_t command = {
        .name = "gfx panels",
        .synopsis = "[P [OPTION]...]",
        .summary = "Lists the built-in panels: name, size, levels of gray, buses, and the supply\n"
                   "that each assumes. Given a panel or a .panel file, prints every setting with\n"
                   "its meaning, as a panel file that you can edit.",
        .example = "gfx panels st7528-160x100 --out mine.panel",
        .options = options,
    };
    const int count = cli_parse(&command, argc, argv);
    if (count > 1 || (count == 0 && (out || supply || contrast))) {
        cli_usage_error("give one panel, or nothing for the list");
    }
    if (count == 0) {
        list_panels();
        return CLI_OK;
    }
    cli_check_panel_path(out);
    panel_draft_t draft = cli_panel_draft(argv[0], supply, contrast);
    if (!out) {
        panel_file_print(stdout, &draft, NULL);
        return CLI_OK;
    }
    gfx_error_t error;
    return panel_file_write(out, &draft, NULL, &error) == GFX_OK ? CLI_OK
                                                                 : CLI_FAIL("%s", error.message);
}
