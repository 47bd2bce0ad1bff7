/* `gfx learn`, on the drivers' own start-ups, on code as vendors write it, and on the captures. */
#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "drafts.h"
#include "learn.h"

static learn_result_t result;

static gfx_status_t learn_from(const char *text, const char *chip, int width, int height,
                               uint16_t supply_mv, gfx_error_t *error)
{
    const learn_request_t request = {"a",       chip, (gfx_coord_t)width, (gfx_coord_t)height,
                                     supply_mv, NULL};
    return learn(&request, (const uint8_t *)text, strlen(text), &result, error);
}

static void must_learn(const char *text, const char *chip, int width, int height,
                       uint16_t supply_mv)
{
    gfx_error_t error;
    cr_assert_eq(learn_from(text, chip, width, height, supply_mv, &error), GFX_OK, "%s",
                 error.message);
}

Test(learn, any_panel_is_learnt_from_its_own_trace)
{
    const char *const path = scratch_path("a.panel");
    const char *const trace = scratch_path("a.trace");
    uint32_t seed = 3;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        panel_draft_t draft = panel_draft_from(gfx_panel_at(i));
        const gfx_panel_t *const panel = &draft.panel;
        scramble(&draft, MEMBER_LEARNT, &seed);
        if (strncmp(panel->chip->name, "st7528", 6) == 0) {
            /* A window ties three members to each voltage register, which the search can miss. */
            member_set(member_find(draft.chip, "setup.partial_first"), &draft, 0);
            member_set(member_find(draft.chip, "setup.partial_lines"), &draft, 0);
            member_set(member_find(draft.chip, "setup.inversion_lines"), &draft, 7);
        }
        cr_assert_eq(panel_file_write(path, &draft, NULL, NULL), GFX_OK);
        cr_assert_eq(RUN_GFX("text", "F", "--panel", path, "--trace", trace).status, 0);
        must_learn(file_contents(trace, NULL), draft.chip->driver->name, panel->width,
                   panel->height, panel->supply_mv);
        cr_expect_str_eq(settings_of(&result.draft), settings_of(&draft), "%s\n%s", result.report,
                         file_contents(path, NULL));
        cr_expect(!strstr(result.report, "cannot express"), "%s", result.report);
    }
}

Test(learn, pasted_code_gives_the_panel_with_its_palette_and_voltage)
{
    const char *const code =
        "uchar code widths[] = {0, 3, 7, 12, 17, 21, 26, 30, 33, 36, 39, 41, 42, 43, 44, 45};\n"
        "void init(void)\n{\n"
        "write_com(0x48); write_com(0x40); write_com(0x44); write_com(0x0A);\n"
        "write_com(0xC8); write_com(0xAB); write_com(0x25); write_com(0x54);\n"
        "write_com(0x81); write_com(0x1C); write_com(0x65); delay(200);\n"
        "write_com(0x2F); write_com(0x94); write_com(0x38); write_com(0x75);\n"
        "for (i = 0; i < 64; i++) { write_com(0x80 + i); write_com(widths[i / 4]); }\n"
        "write_com(0x38); write_com(0x74); write_com(0xAF);\n}\n";
    must_learn(code, "ST7528", 160, 64, 0);
    cr_expect_str_eq(result.report, "st7528-mode1 160x64, learnt from a\n"
                                    "Supply: 3300 mV, assumed; --supply-mv gives your module's\n"
                                    "LCD voltage: 10.15 V\n"
                                    "Taken as the start-up: init (line 2)\n"
                                    "The panel leaves 90 of 90 registers as the start-up does.\n");
    static const char *const expected[][2] = {
        {"mirror", "y"},           {"first_com", "26"},           {"contrast", "28"},
        {"setup.booster", "4"},    {"setup.regulator", "5"},      {"setup.bias", "9"},
        {"setup.pwm_steps", "45"}, {"setup.frame_rate_hz", "70"}, {"setup.frc_frames", "3"},
    };
    for (size_t i = 0; i < COUNT(expected); i++) {
        cr_expect_str_eq(value_of(&result.draft, expected[i][0]), expected[i][1]);
    }
}

Test(learn, what_cannot_be_expressed_is_named_with_its_line)
{
    must_learn("E2 A2 A1\n2F 24 81 28\nA7\n44 E5\nAF", "ST7565R", 128, 64, 3000);
    EXPECT_IN(result.report, "line 3: a7 (Normal/reverse) sets reverse to 1, the panel to 0\n");
    EXPECT_IN(result.report, "line 4: 44 (Set start line) sets start-line to 4, the panel to 0\n");
    EXPECT_IN(result.report, "line 4: unknown command e5\n");
    EXPECT_IN(result.report, "check with gfx tune: first_seg\n");
    EXPECT_IN(result.report, "LCD voltage: 9.01 V");
    cr_expect(!strstr(result.report, "wait") && !strstr(result.report, "RAM"), "%s", result.report);

    must_learn("8D 14 A3 00 40 AF 81", "ssd1306", 128, 64, 0);
    EXPECT_IN(result.report, "a3 00 40 (Vertical scroll area) is left out");
    EXPECT_IN(result.report, "ends inside command 81");

    must_learn("write_com(0xA2); delay(200);", "st7565", 128, 64, 0);
    EXPECT_IN(result.report, "does not turn the display on");

    /* A reset leaves a palette that is of no use, so the even one stays. */
    must_learn("AB 26 66 2F AF", "st7528", 160, 100, 0);
    cr_expect_str_eq(value_of(&result.draft, "setup.palette"), "none");
    EXPECT_IN(result.report, "no command: a reset sets palette");
}

/* The ST7522 datasheet's example, which is for 5 V. */
Test(learn, the_supply_is_one_that_the_settings_allow)
{
    const char *const example = "F1 88 F8 01 20 F0 80 2F A9 A2 81 35 AF";
    must_learn(example, "st7522", 192, 32, 0);
    cr_expect(result.draft.panel.cascade && result.draft.panel.supply_mv == 5000);
    EXPECT_IN(result.report, "Warning: supply_mv = 3300 is refused");
    EXPECT_IN(result.report, "LCD voltage: 5.00 V");
    gfx_error_t error;
    cr_expect_eq(learn_from("20 F8 01 F0 00 2F AF", "st7522", 96, 16, 5000, &error),
                 GFX_ERROR_SUPPLY);
    EXPECT_IN(error.message, "Vcap3 is 10.00 V");
}

Test(learn, parameters_that_travel_as_data_are_found_in_any_form)
{
    static const char *const texts[] = {
        "FD 12 B3 F1 CA 3F A0 06 11 C1 55 AF",
        "cmd(0xFD, 0x12); cmd(0xB3); data(0xF1); cmd(0xCA, 63); U8X8_CAA(0xA0, 6, 0x11);\n"
        "cmd(0xC1); data(0x55); cmd(0xAF);",
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        must_learn(texts[i], "ssd1322", 256, 64, 0);
        cr_expect_str_eq(value_of(&result.draft, "setup.clock"), "0xF1", "%s", result.report);
        cr_expect_eq(result.draft.panel.contrast, 0x55);
    }
}

Test(learn, the_mode_and_a_mirror_in_software_follow_the_bytes)
{
    must_learn("30 94 0C BC 02 CA 00 7F 20 F0 10 81 20 04 20 0B AF", "ST75256", 256, 128, 0);
    cr_expect_str_eq(result.draft.chip->driver->name, "st75256-mono");
    cr_expect_str_eq(value_of(&result.draft, "mirror"), "x");
    EXPECT_IN(result.report, "LCD voltage: 15.12 V");
    must_learn("30 94 0C CA 00 7F 20 F0 11 81 20 04 20 0B AF", "ST75256", 256, 128, 0);
    cr_expect_str_eq(result.draft.chip->driver->name, "st75256");
    cr_expect_eq(result.draft.response[4], 170);
}

Test(learn, the_sh1107s_converter_is_learnt)
{
    must_learn("AE AD 8A AF", "sh1107", 128, 128, 0);
    cr_expect_str_eq(value_of(&result.draft, "setup.converter_frequency"), "5");
    cr_expect_str_eq(value_of(&result.draft, "setup.external_vcc"), "yes");
}

Test(learn, i2c_gives_the_address_and_the_framing)
{
    must_learn("i2c 3a e2 eb 81 90 af\ni2c 3b ff", "st7525", 192, 64, 0);
    cr_expect(result.draft.panel.i2c_address == 0x3A && !result.draft.panel.i2c_control_bytes);
    must_learn("i2c 3f 00 e2 eb 81\ni2c 3f 80 90 00 af\ni2c 3f 40 ff", "st7525", 192, 64, 0);
    cr_expect(result.draft.panel.i2c_address == 0x3F && result.draft.panel.i2c_control_bytes);
    cr_expect_eq(result.draft.panel.contrast, 0x90);
    must_learn("I2C_Start(); I2C_out(0x7E); I2C_out(0); I2C_out(0xAF);", "st7528", 160, 100, 0);
    cr_expect_eq(result.draft.panel.i2c_address, 0x3F);
}

Test(learn, the_command_writes_a_file_or_says_why_not)
{
    const char *const code = text_file("vendor.c", "cmd(0x8D, 0x14, 0x81, 0x55, 0xAF);");
    const char *const out = scratch_path("mine.panel");
    expect_refusal(RUN_GFX("learn", code, "--chip", "ssd130", "--size", "128x64", "--out", out), 2,
                   "no driver for the chip 'ssd130'");
    expect_refusal(RUN_GFX("learn", code, "--chip", "ssd1306", "--size", "129x64", "--out", out), 1,
                   "does not fit the ssd1306");
    expect_refusal(RUN_GFX("learn", text_file("b", "FF"), "--chip", "ssd1306", "--size", "64x48"),
                   1, "changes none of the ssd1306's settings");
    expect_refusal(RUN_GFX("learn", code, "--chip", "ssd1306", "--size", "128x64", "--out", code),
                   1, "would overwrite");
    cr_expect_neq(access(out, F_OK), 0);
    EXPECT_IN(RUN_GFX("learn", code, "--chip", "ssd1306", "--size", "128x64", "--out", out).out,
              "registers as the start-up does");
    const panel_draft_t draft = read_draft(out);
    cr_expect(draft.panel.contrast == 0x55 && draft.panel.emissive && !strcmp(draft.name, "mine"));
}

Test(learn, an_explanation_has_the_lines_of_the_code)
{
    const char *const code = text_file("vendor.c", "cmd(0x8D, 0x14);\n\ncmd(0x81, 0x55, 0xAF);");
    const char *const out = scratch_path("mine.c");
    const char *const printed =
        RUN_GFX("learn", code, "--chip", "ssd1306", "--size", "128x64", "--explain", "--out", out)
            .out;
    EXPECT_IN(printed, "     1  8d 14 ");
    EXPECT_IN(printed, "     3  81 55 ");
    EXPECT_IN(printed, "contrast 85\n");
    expect_refusal(RUN_GFX("learn", code, "--chip", "ssd1306", "--size", "128x64", "--explain"), 2,
                   "--explain needs --out");
}

/* Each register of the capture is the learnt panel's too, or the report names it. */
static void expect_same_or_reported(const char *capture, const char *learnt, const char *name)
{
    for (; *capture; capture += strcspn(capture, "\n") + 1, learnt += strcspn(learnt, "\n") + 1) {
        if (strncmp(capture, learnt, strcspn(capture, "\n") + 1) != 0) {
            const char *const part =
                format_text("sets %.*s to", (int)strcspn(capture, " "), capture);
            cr_expect(strstr(result.report, part), "%s: no \"%s\" in %s", name, part,
                      result.report);
        }
    }
}

static void check_capture(const char *path)
{
    const char *const name = strrchr(path, '/') + 1;
    const char *chip = format_text("%.*s", (int)strcspn(name, "-"), name);
    size_t size = 0;
    const char *const picture =
        file_contents(format_text("%.*s.pgm", (int)(strlen(path) - strlen(".trace")), path), &size);
    char *end = NULL;
    const int width = (int)strtol(picture + 2, &end, 10);
    const int height = (int)strtol(end, NULL, 10);
    const char *const trace = file_contents(path, NULL);
    gfx_error_t error;
    const gfx_status_t status = learn_from(trace, chip, width, height, 0, &error);
    if (strcmp(chip, "sed1520") == 0) {
        EXPECT_IN(error.message, "it can be 1 to 16");
        return;
    }
    cr_assert_eq(status, GFX_OK, "%s: %s", name, error.message);
    gfx_sim_t *sim = NULL;
    const start_up_t start_up = {.label = name, .trace = (char *)trace};
    cr_assert_eq(learn_play(&start_up, &result.draft, &(gfx_replay_listener_t){0}, &sim, NULL),
                 GFX_OK);
    expect_same_or_reported(gfx_sim_settings(sim), settings_of(&result.draft), name);

    /* With the right mirrors and offsets, the glass shows what the capture's driver meant. */
    const size_t pixels = (size_t)width * (size_t)height;
    const uint8_t *const glass = gfx_sim_glass(sim);
    const uint8_t *const meant = (const uint8_t *)picture + size - pixels;
    size_t wrong = 0;
    for (size_t i = 0; i < pixels; i++) {
        wrong += (result.draft.panel.emissive ? 255 - glass[i] : glass[i]) != meant[i];
    }
    cr_expect_eq(wrong, 0, "%s: %zu pixels differ", name, wrong);
    gfx_sim_close(sim);
}

Test(learn, every_capture_is_learnt)
{
    glob_t found;
    cr_assert_eq(glob(corpus_path("captures/*.trace"), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        check_capture(found.gl_pathv[i]);
    }
    globfree(&found);

    /* The SED1520 has the SED1522's commands, and twice its lines. */
    must_learn(file_contents(corpus_path("captures/sed1520-122x32-6800.trace"), NULL), "sed1522",
               122, 16, 0);
    cr_expect(result.draft.panel.cascade && !strstr(result.report, "cannot express"), "%s",
              result.report);
}
