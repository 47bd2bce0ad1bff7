#include "learn.h"

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "panel_file.h"

static gfx_status_t learn_file(const learn_request_t *request, const char *path, const char *out,
                               gfx_error_t *error)
{
    static learn_result_t result;
    uint8_t *bytes = NULL;
    size_t size = 0;
    gfx_status_t status = gfx_file_read(path, START_UP_FILE_LIMIT, &bytes, &size, error);
    if (status == GFX_OK) {
        status = learn(request, bytes, size, &result, error);
    }
    free(bytes);
    if (status == GFX_OK) {
        result.report[strlen(result.report) - 1] = '\0';
    }
    if (status == GFX_OK && !out) {
        panel_file_print(stdout, &result.draft, result.report);
    } else if (status == GFX_OK) {
        panel_name_after(&result.draft, out);
        status = panel_file_write(out, &result.draft, result.report, error);
        if (status == GFX_OK) {
            puts(result.report);
        }
    }
    return status;
}

cli_exit_t command_learn(int argc, char **argv)
{
    learn_request_t request = {0};
    const char *size = NULL;
    const char *supply = NULL;
    const char *out = NULL;
    bool explains = false;
    const cli_option_t options[] = {
        {"chip", "CHIP", "the controller, such as st7528 or ssd1306", .value = &request.chip},
        {"size", "WxH", "the screen in pixels", .value = &size},
        {"supply-mv", "MV", "the chip's supply in millivolts (default: its usual one)",
         .value = &supply},
        {"out", "F.panel|F.c", "write a panel file, or C (default: print the file)", .value = &out},
        {"explain", NULL, "first say what each command does; needs --out", .flag = &explains},
        {0},
    };
    const cli_command_t command = {
        .name = "gfx learn",
        .synopsis = "FILE --chip CHIP --size WxH [OPTION]...",
        .summary =
            "Finds the panel that a vendor's start-up describes, and says what it could not\n"
            "express. FILE (- for standard input) is a bus trace, a list of hex bytes, or C\n"
            "such as write_com(0xA2); delay(200);",
        .example = "gfx learn vendor.c --chip st7565 --size 128x64 --out mine.panel",
        .options = options,
    };
    if (cli_parse(&command, argc, argv) != 1 || !request.chip || !size) {
        cli_usage_error("one FILE, --chip and --size are needed");
    }
    if (explains && !out) {
        cli_usage_error("--explain needs --out");
    }
    request.explanation = explains ? stdout : NULL;
    cli_size(size, &request.width, &request.height);
    request.supply_mv = supply ? cli_supply(supply) : 0;
    request.label = gfx_file_label(argv[0]);
    cli_check_panel_path(out);
    gfx_error_t error;
    if (out && cli_is_same_file(out, argv[0])) {
        return CLI_FAIL("%s: --out would overwrite the start-up", out);
    }
    const gfx_status_t status = learn_file(&request, argv[0], out, &error);
    if (status == GFX_ERROR_UNSUPPORTED && !learn_knows_chip(request.chip)) {
        cli_usage_error("%s", error.message);
    }
    return status == GFX_OK ? CLI_OK : CLI_FAIL("%s", error.message);
}
