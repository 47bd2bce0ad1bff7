/* `gfx panels` and `gfx text`, and the options that they share with `gfx show` and the demos. */
#include <string.h>
#include <unistd.h>

#include "gfx/panel.h"
#include "support.h"

static const char *glass_of(const char *path, size_t dots)
{
    size_t size = 0;
    const char *const file = file_contents(path, &size);
    cr_assert(size > dots && strncmp(file, "P5", 2) == 0);
    return file + size - dots;
}

static void expect_refusal(run_result_t result, int status, const char *cause)
{
    cr_expect_eq(result.status, status, "%s", result.err);
    cr_expect(strstr(result.err, cause), "no \"%s\" in: %s", cause, result.err);
    cr_expect_eq(strchr(result.err, '\n'), result.err + strlen(result.err) - 1, "%s", result.err);
}

Test(command, taking_over_needs_no_reset_on_any_bus)
{
    const char *const trace = scratch_path("a.trace");
    static const char *const cases[][2] = {
        {"sed1522-138x16", "6800"}, {"st7528-160x100", "i2c"}, {"st7522-192x32-5v", "spi4"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const run_result_t result = RUN_GFX("text", "A", "--panel", cases[i][0], "--bus",
                                            cases[i][1], "--take-over", "--trace", trace);
        cr_expect(result.status == 0 && !*result.err, "%s", result.err);
        cr_expect(!strstr(file_contents(trace, NULL), "reset"), "%s", cases[i][0]);
    }
}

Test(command, every_subcommand_has_help_with_an_example)
{
    static const char *const names[] = {"panels", "text", "show", "replay", "font", "image"};
    const run_result_t overview = RUN_GFX("--help");
    for (size_t i = 0; i < COUNT(names); i++) {
        const run_result_t result = RUN_GFX(names[i], "--help");
        cr_expect_eq(result.status, 0);
        cr_expect(strstr(result.out, format_text("Example:\n  gfx %s", names[i])), "%s", names[i]);
        cr_expect(strstr(overview.out, format_text("\n  %s ", names[i])), "%s", names[i]);
    }
    expect_refusal(RUN_GFX("paint"), 2, "unknown command 'paint'");
}

Test(command, a_trace_replays_to_the_same_glass_on_every_panel_and_bus)
{
    static const char *const buses[] = {"spi4", "spi3", "i2c", "8080", "6800"};
    const char *const listing = RUN_GFX("panels").out;
    const char *const trace = scratch_path("a.trace");
    const char *const drawn = scratch_path("drawn.pgm");
    const char *const replayed = scratch_path("replayed.pgm");
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const gfx_panel_t *const panel = gfx_panel_at(i);
        const size_t dots = (size_t)panel->width * (size_t)panel->height;
        cr_expect(strstr(listing, format_text("%s ", panel->name)));
        for (size_t bus = 0; bus < COUNT(buses); bus++) {
            const run_result_t result =
                RUN_GFX("text", "23°C", "--panel", panel->name, "--bus", buses[bus],
                        "--max-transfer", "32", "--trace", trace, "--out", drawn);
            if (!gfx_panel_timing(panel, (gfx_bus_kind_t)bus)) {
                expect_refusal(result, 2, format_text("has no %s bus", buses[bus]));
                continue;
            }
            cr_assert(result.status == 0 && !*result.err && !*result.out, "%s", result.err);
            const run_result_t replay =
                RUN_GFX("replay", trace, "--panel", panel->name, "--strict", "--out", replayed);
            cr_assert_eq(replay.status, 0, "%s on %s: %s", panel->name, buses[bus], replay.err);
            cr_expect_arr_eq(glass_of(drawn, dots), glass_of(replayed, dots), dots);
            cr_expect(memchr(glass_of(drawn, dots), 0, dots) &&
                      memchr(glass_of(drawn, dots), 255, dots));
        }
    }
}

/* An F has no symmetry, so the corner that its own top left dot reaches tells the orientation. */
Test(command, rotation_is_clockwise_and_the_mirror_comes_after)
{
    static const struct {
        const char *rotate, *mirror;
        int x, y;
    } cases[] = {{"0", NULL, 0, 0},    {"90", NULL, 95, 0}, {"180", NULL, 95, 15},
                 {"270", NULL, 0, 15}, {"0", "x", 95, 0},   {"90", "y", 95, 15}};
    const char *const out = scratch_path("f.pgm");
    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_assert_eq(RUN_GFX("text", "F", "--font", "small", "--panel", "st7522-96x16", "--out",
                             out, "--rotate", cases[i].rotate, cases[i].mirror ? "--mirror" : NULL,
                             cases[i].mirror)
                         .status,
                     0);
        cr_expect_eq(glass_of(out, 96 * 16)[cases[i].y * 96 + cases[i].x], 0, "case %zu", i);
    }
}

Test(command, stats_count_what_the_trace_holds)
{
    const char *const trace = scratch_path("a.trace");
    const run_result_t result =
        RUN_GFX("text", "A", "--panel", "nhd-c160100", "--stats", "--trace", trace);
    unsigned bytes = 0;
    unsigned transfers = 0;
    for (const char *at = file_contents(trace, NULL); (at = strstr(at, "\ni2c ")) != NULL; at++) {
        bytes += (unsigned)strcspn(at + 1, "\n") / 3 - 1;
        transfers++;
    }
    cr_expect_str_eq(result.out,
                     format_text("frame 0: %u bytes, %u transfers, %.2f ms at 400 kHz\n", bytes,
                                 transfers, (9 * bytes + 2 * transfers) / 400.0));
}

Test(command, text_files_in_any_encoding_show_the_same)
{
    const char *const typed = scratch_path("typed.pgm");
    const char *const read = scratch_path("read.pgm");
    cr_assert_eq(RUN_GFX("text", "温度\nA", "--panel", "st7522-192x32", "--out", typed).status, 0);
    const char *const gbk = scratch_file("gbk.txt", "\xce\xc2\xb6\xc8\r\nA\r\n", 9);
    const run_result_t result =
        RUN_GFX("text", "--file", gbk, "--panel", "st7522-192x32", "--out", read);
    cr_expect(result.status == 0 && strstr(result.err, "GB18030"), "%s", result.err);
    cr_expect_arr_eq(glass_of(typed, 192 * 32), glass_of(read, 192 * 32), 192 * 32);
}

Test(command, text_that_is_lost_is_mentioned)
{
    const char *const out = scratch_path("a.pgm");
    expect_refusal(RUN_GFX("text", "温度湿度电压设置", "--panel", "st7522-96x16", "--out", out), 0,
                   "first 18 bytes");
    expect_refusal(RUN_GFX("text", "温", "--panel", "sed1522-69x8", "--out", out), 0,
                   "no glyph for '温'");
}

Test(command, bad_input_names_its_cause_and_leaves_no_file)
{
    const char *const trace = scratch_path("a.trace");
    const char *const nowhere = scratch_path("no/a.png");
    expect_refusal(RUN_GFX("text", "A", "--panel", "st7529"), 2, "st7528-160x100");
    expect_refusal(RUN_GFX("text", "A"), 2, "--panel");
    expect_refusal(RUN_GFX("text", "A", "B", "--panel", "erc16064"), 2, "quotes");
    expect_refusal(RUN_GFX("text", "A", "--panel", "erc16064", "--rotate", "45"), 2,
                   "0|90|180|270");
    expect_refusal(RUN_GFX("text", "A", "--panel", "erc16064", "--out", "a.jpg"), 2, ".png");
    expect_refusal(RUN_GFX("text", "--file", "absent.txt", "--panel", "erc16064", "--trace", trace),
                   1, "absent.txt: No such file");
    expect_refusal(
        RUN_GFX("text", "A", "--font", "\033[2J", "--panel", "erc16064", "--trace", trace), 1,
        "\\x1b[2J");
    expect_refusal(
        RUN_GFX("text", "A", "--panel", "nhd-c160100", "--max-transfer", "1", "--trace", trace), 1,
        "transfer is too small");
    expect_refusal(RUN_GFX("text", "A", "--panel", "erc16064", "--trace", trace, "--out", nowhere),
                   1, nowhere);
    cr_expect_neq(access(trace, F_OK), 0);
    cr_expect_str_eq(RUN("find", scratch_path(""), "-name", "*.tmp").out, "");
}
