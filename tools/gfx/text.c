#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "gfx/text.h"
#include "named_font.h"
#include "screen.h"
#include "text_file.h"
#include "unicode.h"

static void report_missing(const gfx_font_t *font, const char *font_name, const char *text,
                           size_t shown)
{
    const char *const missing = gfx_text_find_missing(font, text);
    if (missing && missing < text + shown) {
        int length = 1;
        while (length < 4 && (missing[length] & 0xC0) == 0x80) {
            length++;
        }
        cli_notice("%s has no glyph for '%.*s', so a box stands in", font_name, length, missing);
    }
}

static cli_exit_t show_text(screen_t *screen, const char *font_name, const char *given)
{
    const gfx_rect_t box = {0, 0, gfx_canvas_width(screen->canvas),
                            gfx_canvas_height(screen->canvas)};
    if (!font_name) {
        font_name = box.height < 16 || box.width < 16 ? "small" : "cjk16";
    }
    gfx_named_font_t named;
    gfx_error_t error;
    if (gfx_named_font_open(&named, font_name, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    char *const text = gfx_text_compose_for(&named.font, given);
    if (!text) {
        gfx_named_font_close(&named);
        return CLI_FAIL("out of memory");
    }
    const gfx_text_extent_t extent =
        gfx_draw_text_box(screen->canvas, &named.font, &box, text, GFX_TEXT_ALL, GFX_BLACK,
                          &(gfx_text_options_t){.wrap = true});
    if (screen_present(screen)) {
        report_missing(&named.font, font_name, text, extent.length);
        if (text[extent.length]) {
            cli_notice("the panel holds only the first %zu bytes of the text", extent.length);
        }
    }
    free(text);
    gfx_named_font_close(&named);
    return CLI_OK;
}

cli_exit_t command_text(int argc, char **argv)
{
    static screen_t screen;
    const char *font = NULL;
    const char *file = NULL;
    const char *encoding = NULL;
    const cli_option_t options[] = {
        {"font", "NAME|FILE", GFX_FONT_NAMES ", or a .gfxf file", .value = &font},
        {"file", "FILE", "take the text from a file (- for standard input)", .value = &file},
        {"encoding", "NAME", "the file's encoding, such as GBK (default: detect)",
         .value = &encoding},
        {0},
    };
    const cli_command_t command = {
        .name = "gfx text",
        .synopsis = "STRING|--file FILE --panel P [OPTION]...",
        .summary = "Shows wrapped text, in cjk16 or, on panels under 16 rows, in the small font.\n"
                   "Without --out, --trace or --device the screen is drawn in the terminal.",
        .example = "gfx text \"温度 23.5°C\" --panel st7522-192x32",
        .options = options,
        .shared_options = screen_options(&screen, false),
    };
    if (cli_parse(&command, argc, argv) != (file ? 0 : 1)) {
        cli_usage_error("give either one string, in quotes if it has spaces, or --file");
    }
    if (encoding && !file && gfx_utf8_is_valid((const uint8_t *)argv[0], strlen(argv[0]))) {
        cli_usage_error("--encoding goes with --file, or with a string that is not UTF-8");
    }
    if (!screen_open(&screen, NULL)) {
        return screen_close(&screen, CLI_FAILED);
    }
    char *text = NULL;
    gfx_error_t notice;
    gfx_error_t error;
    const gfx_status_t status =
        file ? gfx_text_file_read(file, encoding, &text, &notice, &error)
             : gfx_text_argument_decode(argv[0], "the string", encoding, &text, &notice, &error);
    if (status != GFX_OK) {
        return screen_close(&screen, CLI_FAIL("%s", error.message));
    }
    if (notice.message[0]) {
        cli_notice("%s", notice.message);
    }
    const cli_exit_t result = show_text(&screen, font, text);
    free(text);
    return screen_close(&screen, result);
}
