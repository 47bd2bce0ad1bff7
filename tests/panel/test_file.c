/* Panel files: reading, writing, and the same as C. */
#include <unistd.h>

#include "drafts.h"
#include "gfx/chips/st7528.h"

#define SMALL "chip = st7522\nwidth = 96\nheight = 16\nsupply_mv = 3300\n"
#define GRAY "chip = st7528-mode1\nwidth = 160\nheight = 100\nsupply_mv = 3300\ncontrast = 21\n"

static const char stored[] = GFX_SOURCE_DIR "/tests/panel/v1/every-kind.panel";

Test(file, version_1_keeps_its_meaning)
{
    panel_draft_t draft = read_draft(stored);
    const gfx_panel_t *const panel = panel_of(&draft);
    cr_expect_str_eq(panel->name, "Bench #2");
    cr_expect(panel->chip == &gfx_chip_st7528_mode1 && panel->width == 128 && panel->height == 96);
    cr_expect(panel->supply_mv == 3000 && panel->contrast == 20 && panel->reset_wait_ms == 450);
    cr_expect(panel->mirror[0] == (GFX_MIRROR_X | GFX_MIRROR_Y) && !panel->mirror[1]);
    cr_expect(panel->first_seg == 4 && panel->first_com == 2 && !panel->cascade);
    cr_expect(panel->buses == (1 << GFX_BUS_SPI4 | 1 << GFX_BUS_I2C) && panel->i2c_address == 0x3D);
    cr_expect(panel->response[0] == 255 && panel->response[14] == 10);
    const gfx_st7528_setup_t setup = {
        .supply = GFX_ST7528_EXTERNAL_VOUT,
        .booster = 5,
        .regulator = 5,
        .bias = 11,
        .low_efficiency = true,
        .palette = {0, 9, 20, 33, 48, 65, 84, 105, 128, 150, 170, 189, 207, 224, 240, 255},
    };
    cr_expect_arr_eq(panel->setup, &setup, sizeof setup);
}

Test(file, any_panel_comes_back_from_its_file)
{
    uint32_t seed = 1;
    const char *const path = scratch_path("a.panel");
    for (size_t i = 0; gfx_panel_at(i); i++) {
        panel_draft_t draft = panel_draft_from(gfx_panel_at(i));
        for (int round = 0; round < 3; round++) {
            cr_assert_eq(panel_file_write(path, &draft, "One\rwidth = 1\nTwo", NULL), GFX_OK);
            const panel_draft_t again = read_draft(path);
            cr_expect_str_eq(again.name, draft.name);
            expect_same_members(&again, &draft);
            scramble(&draft, 0, &seed);
        }
    }
}

Test(file, a_file_sends_what_its_built_in_panel_does)
{
    const char *const path = scratch_path("a.panel");
    const char *const trace = scratch_path("a.trace");
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const char *const name = gfx_panel_at(i)->name;
        cr_assert_eq(RUN_GFX("panels", name, "--out", path).status, 0);
        cr_expect_str_eq(RUN_GFX("panels", path).out, file_contents(path, NULL));
        cr_assert_eq(RUN_GFX("text", "F", "--panel", name, "--trace", trace).status, 0);
        const char *const expected = file_contents(trace, NULL);
        cr_assert_eq(RUN_GFX("text", "F", "--panel", path, "--trace", trace).status, 0);
        cr_expect(strcmp(file_contents(trace, NULL), expected) == 0, "%s", name);
        cr_expect_eq(RUN_GFX("replay", trace, "--panel", path, "--strict").status, 0);
    }
}

/* Each object is compiled, and prints its own bytes. */
Test(file, c_holds_the_same_panel)
{
    const char *program = "#include <stdio.h>\n"
                          "static void dump(const void *bytes, size_t size) {\n"
                          "    for (size_t i = 0; bytes && i < size; i++)\n"
                          "        printf(\"%d,\", ((const unsigned char *)bytes)[i]);\n"
                          "}\n";
    const char *calls = "";
    const char *expected = "";
    uint32_t seed = 2;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        panel_draft_t draft = panel_draft_from(gfx_panel_at(i));
        scramble(&draft, 0, &seed);
        cr_assert(panel_set_name(&draft, "*/ ?\?/ \\ %s 屏1"));
        const char *const path = scratch_path(format_text("p%zu.c", i));
        cr_assert_eq(panel_file_write(path, &draft, "*/ #error\\", NULL), GFX_OK);
        program = format_text("%s#include \"%s\"\n", program, path);
        calls = format_text("%sputs(p%zu.name); dump(p%zu.response, 16); dump(p%zu.setup, %u);\n",
                            calls, i, i, i, draft.panel.chip->setup_bytes);
        expected = format_text("%s%s\n", expected, draft.name);
        for (size_t byte = 0; panel_of(&draft)->response && byte < PANEL_LEVELS; byte++) {
            expected = format_text("%s%d,", expected, draft.response[byte]);
        }
        for (size_t byte = 0; byte < draft.panel.chip->setup_bytes; byte++) {
            expected = format_text("%s%d,", expected, draft.setup[byte]);
        }
        for (const member_t *member = member_at(draft.chip, 0); member->kind != MEMBER_LIST;
             member++) {
            calls = format_text("%sprintf(\"%%d;\", p%zu.%s);\n", calls, i, member->in_c);
            expected = format_text("%s%u;", expected, member_get(member, &draft));
        }
    }
    for (const panel_chip_t *chip = panel_chips; chip->driver; chip++) {
        program = format_text("%sconst gfx_chip_t %s = {0};\n", program, chip->in_c);
    }
    const char *const source =
        text_file("main.c", format_text("%sint main(void) {\n%s}\n", program, calls));
    const char *const executable = scratch_path("main");
    const char *const include = "-I" GFX_SOURCE_DIR "/libgfx/include";
    const run_result_t built = RUN(C_COMPILER, "-std=c11", "-Wall", "-Wextra", "-Wpedantic",
                                   "-Werror", include, source, "-o", executable);
    cr_assert_eq(built.status, 0, "%s", built.err);
    cr_expect_str_eq(RUN(executable).out, expected);
}

Test(file, files_are_read_as_people_save_them)
{
    static const char *const texts[] = {
        "\xEF\xBB\xBF" SMALL "contrast=53",
        "CHIP: ST7522\r\nWidth = 0X60\r\nHEIGHT\t=\t10H\r\nSupply-MV = 3300\r\nContrast = 053\r\n",
        "# \xB6\xD4\xB1\xC8\xB6\xC8\n" SMALL "contrast = 53 ; \xB5\xE7\xD1\xB9\n",
        SMALL "contrast = 53 // 25 \xB0\n",
        SMALL "contrast　＝　５３　＃ 对比度\ncascade = OFF\nsetup.booster = True\nmirror = 0\n",
        SMALL "contrast\xC2\xA0= \"53\"\rsetup.bias = 6\xE2\x80\x8B\r",
    };
    const panel_draft_t expected = built_in("st7522-96x16");
    for (size_t i = 0; i < COUNT(texts); i++) {
        const panel_draft_t draft = read_draft(text_file("模块 2.panel", texts[i]));
        expect_same_members(&draft, &expected);
        cr_expect_str_eq(draft.name, "模块 2");
    }
    const char *const narrow = SMALL "contrast = 53\r\n";
    char wide[256] = "\xFF\xFE";
    for (size_t i = 0; narrow[i]; i++) {
        wide[2 + 2 * i] = narrow[i];
    }
    const panel_draft_t draft = read_draft(scratch_file("a.panel", wide, 2 + 2 * strlen(narrow)));
    expect_same_members(&draft, &expected);
}

Test(file, a_fault_gets_its_line_and_its_cause)
{
    static const char *const cases[][2] = {
        {"", "a: chip is missing"},
        {SMALL, "a: contrast is missing"},
        {"version = 2\n[later]", "a:1: the file is in format version 2"},
        {"\n\nchip = st7529", "a:3: unknown chip 'st7529'"},
        {GRAY "contrst = 3", "a:6: unknown key 'contrst': the st7528-mode1 has name, chip, width"},
        {GRAY "bias = 9", "a:6: unknown key 'bias': write setup.bias"},
        {GRAY "setup.ratio = 1",
         "a:6: unknown key 'setup.ratio': the st7528-mode1 has setup.supply"},
        {GRAY "Width = 8", "a:6: width is already given in line 2"},
        {GRAY "mirror x", "a:6: expected KEY = VALUE, found 'mirror x'"},
        {GRAY "mirror = z", "a:6: mirror takes none, or any of x, y, not 'z'"},
        {GRAY "mirror =", "a:6: mirror takes"},
        {GRAY "cascade = 2", "a:6: cascade takes yes or no"},
        {GRAY "i2c_address = 0x78", "a:6: i2c_address takes 0, 0x08 to 0x77"},
        {GRAY "setup.bias = 13", "a:6: setup.bias takes 5 to 12, not '13'"},
        {GRAY "setup.bias = 1/9", "a:6: setup.bias takes"},
        {GRAY "setup.bias = 9 9", "a:6: setup.bias takes"},
        {GRAY "first_seg = -1", "a:6: first_seg takes"},
        {GRAY "first_seg = 4294967296", "a:6: first_seg takes"},
        {GRAY "first_seg = 0x0x0", "a:6: first_seg takes"},
        {GRAY "setup.palette = 1 2 3", "a:6: setup.palette takes none, or 16 numbers"},
        {GRAY "name = \033[2J", "a:6: a name has"},
        {GRAY "first_com = 1",
         "a:6: first_com = 1 is refused: a 160x100 screen from SEG0 and COM1"},
        {GRAY "cascade = yes", "a:6: cascade = yes is refused"},
        {GRAY "setup.inversion_lines = 10", "a:6: setup.inversion_lines = 10 is refused"},
        {GRAY "setup.booster = 6", "a:6: setup.booster = 6 is refused"},
        {GRAY "setup.booster = 6", "VOUT is 19.80 V"},
        {SMALL "contrast = 64", "a:5: contrast = 64 is refused: the st7522 has no such contrast"},
        {SMALL "contrast = 53\nbuses = i2c", "a:6: buses = i2c is refused: the st7522 has none"},
        {"chip = st7522\nwidth = 96\nheight = 16\nsupply_mv = 5000\ncontrast = 53",
         "a:4: supply_mv = 5000 is refused"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        panel_draft_t draft;
        gfx_error_t error = {""};
        cr_expect_neq(panel_file_parse((const uint8_t *)cases[i][0], strlen(cases[i][0]), "a",
                                       &draft, &error),
                      GFX_OK);
        EXPECT_IN(error.message, cases[i][1]);
    }
}

Test(file, it_works_wherever_a_panel_is_named)
{
    const char *const out = scratch_path("a.pgm");
    const run_result_t shown = RUN_GFX("text", "F", "--panel", stored, "--out", out);
    cr_expect(shown.status == 0 && !*shown.err, "%s", shown.err);
    size_t size = 0;
    const char *const glass = file_contents(out, &size);
    cr_expect(strstr(glass, "128 96") && memchr(glass + 20, 0, size - 20), "an outside supply");
    cr_expect_eq(RUN_GFX("show", out, "--panel", stored, "--out", scratch_path("b.png")).status, 0);
    cr_expect_eq(RUN_GFX("image", out, "--panel", stored, "--out", scratch_path("b.c")).status, 0);
    expect_refusal(RUN_GFX("text", "F", "--panel", "absent.panel"), 1,
                   "absent.panel: No such file");
    expect_refusal(RUN_GFX("panels", "erc16064", "--out", "a.txt"), 2, ".panel or .c");
}

Test(supply, a_harmful_one_is_refused_before_any_byte)
{
    const char *const trace = scratch_path("a.trace");
    const run_result_t result =
        RUN_GFX("text", "F", "--panel", "st7522-96x16", "--supply-mv", "5000", "--trace", trace);
    expect_refusal(result, 1, "Vcap3 is 10.00 V, outside 3.50 to 7.00 V");
    EXPECT_IN(result.err, "to 3500; st7522-96x16-5v is made for that supply");
    expect_refusal(RUN_GFX("text", "F", "--panel", "ssd1306-128x64", "--supply-mv", "5000"), 1,
                   "regulator");
    expect_refusal(
        RUN_GFX("text", "F", "--panel", "st7525-192x64", "--lcd-contrast", "235", "--trace", trace),
        1, "contrast = 235 is refused");
    expect_refusal(RUN_GFX("text", "F", "--panel", "sed1522-69x8", "--lcd-contrast", "1"), 2,
                   "no contrast");
    expect_refusal(RUN_GFX("text", "F", "--panel", "erc16064", "--supply-mv", "3.3"), 2, "1000");
    cr_expect_neq(access(trace, F_OK), 0);

    cr_expect_eq(RUN_GFX("text", "F", "--panel", "st7525-192x64", "--lcd-contrast", "234",
                         "--supply-mv", "3000", "--trace", trace)
                     .status,
                 0);
    EXPECT_IN(file_contents(trace, NULL), " 81 ea");
    const char *const listed = strstr(RUN_GFX("panels").out, "st7522-96x16-5v ");
    EXPECT_IN(format_text("%.*s", (int)strcspn(listed, "\n"), listed), "(5.0 V)");
}
