/* Runs with --keys. */
#include <string.h>
#include <unistd.h>

#include "demo.h"

static const char *const demos[] = {DEMO("menu"), DEMO("dashboard"), DEMO("reader"), DEMO("meter"),
                                    DEMO("instrument")};

static const char *const panels[] = {
    "st7522-96x16",   "st7522-192x32",  "sed1522-69x8",  "sed1522-138x16", "st7525-192x64",
    "st7528-132x128", "st7528-160x100", "st7548-102x65", "ssd1306-128x64", "ssd1327-128x128"};

static void expect_same_files(const char *one, const char *other, const char *what)
{
    size_t sizes[2];
    const char *const first = file_contents(one, &sizes[0]);
    const char *const second = file_contents(other, &sizes[1]);
    cr_expect(sizes[0] == sizes[1] && memcmp(first, second, sizes[0]) == 0, "%s", what);
}

Test(demos, trace_a_frame_at_the_start_and_one_for_each_key)
{
    const char *const trace = scratch_path("trace");
    const char *const out = scratch_path("out.pgm");
    const char *const replayed = scratch_path("replayed.pgm");
    for (size_t i = 0; i < COUNT(demos) * COUNT(panels); i++) {
        const char *const demo = demos[i / COUNT(panels)];
        const char *const panel = panels[i % COUNT(panels)];
        const run_result_t run =
            RUN(demo, "--panel", panel, "--rotate", i % 4 == 3 ? "90" : "0", "--keys",
                "down,ok,tick,back,up,up,ok", "--trace", trace, "--out", out);
        cr_assert(run.status == 0 && !*run.err && !*run.out, "%s %s: %s", demo, panel, run.err);
        cr_expect_eq(count_of(file_contents(trace, NULL), "\nframe\n"), 8);
        cr_expect_eq(RUN_GFX("replay", trace, "--panel", panel, "--out", replayed).status, 0);
        expect_same_files(out, replayed, panel);
    }
}

Test(demos, show_the_same_on_every_bus)
{
    const char *const buses[] = {"spi3", "i2c", "8080", "6800"};
    const char *const expected = FRAME(demos[0], "--panel", "st7548-102x65", "--keys", "down,ok");
    for (size_t i = 0; i < COUNT(buses); i++) {
        cr_expect_str_eq(
            FRAME(demos[0], "--panel", "st7548-102x65", "--keys", "down,ok", "--bus", buses[i]),
            expected);
    }
}

Test(demos, give_a_pipe_plain_frames_with_their_cost)
{
    for (size_t i = 0; i < COUNT(demos); i++) {
        cr_expect_eq(count_of(RUN(demos[i]).out, " bytes, "), 1);
        const run_result_t run = RUN(demos[i], "--keys", "down, back");
        cr_expect_eq(count_of(run.out, " bytes, "), 3);
        cr_expect(strstr(run.out, "▀") && !strchr(run.out, '\033'));
    }
    cr_expect_str_eq(last_cost(RUN(demos[0], "--keys", "tick")), "0 bytes, 0 transfers");
}

Test(demos, name_what_is_wrong_and_leave_no_file)
{
    const struct {
        const char *option, *value, *named;
        int status;
    } cases[] = {
        {"--keys", "down,sideways", "sideways", 2},
        {"--panel", "st9999", "st9999", 2},
        {"--bus", "can", "can", 2},
        {"--rotate", "45", "45", 2},
        {"--out", "picture.jpg", "picture.jpg", 2},
        {"--colour", "red", "--colour", 2},
        {"stray", "words", "--help", 2},
        {"--out", scratch_path("no/folder.png"), "no/folder.png", 1},
        {"--device", scratch_path("spidev0.0"), "spidev0.0", 1},
    };
    const char *const trace = scratch_path("trace");
    for (size_t i = 0; i < COUNT(demos) * COUNT(cases); i++) {
        const size_t at = i % COUNT(cases);
        const run_result_t run =
            RUN(demos[i / COUNT(cases)], cases[at].option, cases[at].value, "--trace", trace);
        cr_expect_eq(run.status, cases[at].status, "%s: %s", cases[at].value, run.err);
        cr_expect(strstr(run.err, cases[at].named), "%s: %s", cases[at].value, run.err);
        cr_expect_neq(access(trace, F_OK), 0);
    }
}

static const char *menu_after(const char *keys)
{
    return FRAME(DEMO("menu"), "--keys", keys);
}

Test(menu, resets_only_after_a_yes)
{
    cr_expect_str_neq(menu_after("ok,up,ok"), menu_after(""));
    cr_expect_str_eq(menu_after("ok,up,back"), menu_after(""));
    cr_expect_str_eq(menu_after("ok,up,ok,up,ok,ok,down"), menu_after("ok,up,ok"));
    cr_expect_str_eq(menu_after("ok,up,ok,up,ok,down,ok"), menu_after(""));
}

Test(menu, inverts_the_glass_with_a_command)
{
    const char *const trace = scratch_path("trace");
    RUN(DEMO("menu"), "--keys", "down,down,down,ok,down", "--trace", trace);
    const size_t before = strlen(file_contents(trace, NULL));
    RUN(DEMO("menu"), "--keys", "down,down,down,ok,down,ok", "--trace", trace);
    size_t inverts = 0;
    for (char *line = strtok((char *)file_contents(trace, NULL) + before, "\n"); line;
         line = strtok(NULL, "\n")) {
        inverts += strncmp(line, "cmd", 3) == 0 && strstr(line, " a7");
    }
    cr_expect_gt(inverts, 0);
}

static const char *thermostat_after(const char *panel, const char *key, int times)
{
    const char *keys = "";
    while (times--) {
        keys = format_text("%s,%s", keys, key);
    }
    return FRAME(DEMO("dashboard"), "--panel", panel, "--keys", keys);
}

/* The preview's first line is the icon row. */
static size_t icon_dots(const char *frame)
{
    return count_of(format_text("%.*s", (int)strcspn(frame, "\n"), frame), "▀");
}

Test(dashboard, lights_an_icon_for_each_hour_begun)
{
    cr_expect_eq(icon_dots(thermostat_after("st7522-96x16", "tick", 29)), 8 * 2, "at 07:59");
    cr_expect_eq(icon_dots(thermostat_after("st7522-96x16", "tick", 30)), 9 * 2, "at 08:00");
    cr_expect_eq(icon_dots(thermostat_after("st7522-192x32", "tick", 330)), 14 * 6, "at 13:00");
}

Test(dashboard, lights_the_static_indicators)
{
    cr_expect(strstr(thermostat_after("st7522-96x16", "", 0), "●●●○"));
    cr_expect(strstr(thermostat_after("st7522-96x16", "ok", 1), "○●●○"), "switched off");
    cr_expect(strstr(thermostat_after("st7522-192x32", "down", 4), "●●○●"), "warm enough");
    cr_expect(strstr(thermostat_after("st7522-192x32", "down,tick", 20), "●○○●"), "not heating");
}

Test(hello, shows_what_gfx_text_does)
{
    const run_result_t run = RUN(DEMO("hello"));
    cr_expect(run.status == 0 && strstr(run.out, "█"));
    cr_expect_str_eq(run.out,
                     RUN_GFX("text", "你好，世界！\n温度 23.5°C", "--panel", "st7522-192x32").out);
}
