/* `gfx tune` and its test card. */
#include <unistd.h>

#include "drafts.h"
#include "gfx/test_card.h"
#include "tuner.h"

static panel_draft_t tuned(const char *panel, const char *keys)
{
    const char *const out = scratch_path("a.panel");
    const run_result_t result =
        RUN_GFX("tune", "--panel", panel, "--keys", keys, "--out", out, "--picture",
                scratch_path("a.pgm"), "--trace", scratch_path("a.trace"));
    cr_assert(result.status == 0 && !*result.err, "%s", result.err);
    return read_draft(out);
}

static const char *glass(size_t pixels)
{
    size_t size = 0;
    const char *const file = file_contents(scratch_path("a.pgm"), &size);
    return file + size - pixels;
}

Test(card, it_marks_the_edges_the_corner_and_the_levels)
{
    uint8_t memory[GFX_CANVAS_BYTES(45, 8, 4)];
    gfx_canvas_t canvas;
    memset(memory, 0x55, sizeof memory);
    cr_assert_eq(gfx_canvas_init(&canvas, 45, 8, 4, 0, memory, sizeof memory), GFX_OK);
    gfx_draw_test_card(&canvas);
    expect_picture(&canvas, "#############################################\n"
                            "#.......#.......#.......#.......#.......#...#\n"
                            "#.###........##...112334456677899abbccdee##.#\n"
                            "#.#.......###.....112334456677899abbccdee##.#\n"
                            "#.##...###........112334456677899abbccdee##.#\n"
                            "#.#..##...........112334456677899abbccdee##.#\n"
                            "#...........................................#\n"
                            "#############################################\n");
}

Test(tune, keys_step_the_chosen_setting_and_the_result_is_saved)
{
    panel_draft_t expected = built_in("erc16064");
    panel_draft_t draft = tuned("erc16064", "");
    expect_same_members(&draft, &expected);
    draft = tuned("erc16064", "up,up,up,down,ok,up,ok,down,down,back,back,up");
    expected.panel.contrast += 3;
    expected.panel.mirror[0] = GFX_MIRROR_X | GFX_MIRROR_Y;
    expected.panel.first_com -= 2;
    expect_same_members(&draft, &expected);

    /* What was sent on the way leaves the chip as the saved panel would. */
    const run_result_t replayed = RUN_GFX("replay", scratch_path("a.trace"), "--panel",
                                          scratch_path("a.panel"), "--out", scratch_path("a.pgm"));
    cr_assert_eq(replayed.status, 0);
    const char *const after_keys = glass(160 * 64);
    tuned(scratch_path("a.panel"), "");
    cr_expect_arr_eq(after_keys, glass(160 * 64), 160 * 64);
}

Test(tune, an_offset_moves_the_card_and_leaves_no_old_edge)
{
    tuned("st7565-128x64", "");
    const char *const before = glass(128 * 64);
    cr_expect_eq(tuned("st7565-128x64", "ok,ok,up,up").panel.first_seg, 2);
    for (int y = 0; y < 64; y++) {
        const char *const row = glass(128 * 64) + y * 128;
        cr_expect(memcmp(row, "\xFF\xFF", 2) == 0 && memcmp(row + 2, before + y * 128, 126) == 0);
    }
}

Test(tune, the_last_mirror_leads_to_the_first)
{
    cr_expect_eq(tuned("ssd1306-128x64", "ok,up").panel.mirror[0], 0);
    cr_expect_eq(tuned("st7920-128x64", "down").panel.mirror[0], GFX_MIRROR_X | GFX_MIRROR_Y);
}

static void replay_on(const char *panel)
{
    cr_assert_eq(
        RUN_GFX("replay", scratch_path("a.trace"), "--panel", panel, "--out", scratch_path("a.pgm"))
            .status,
        0);
}

/* As docs/troubleshooting.md says. */
Test(tune, the_card_tells_an_sh1106_from_an_ssd1306)
{
    tuned("ssd1306-128x64", "");
    const char *const meant = glass(128 * 64);
    replay_on("sh1106-128x64");
    size_t noise = 0;
    for (int y = 0; y < 64; y++) {
        const char *const row = glass(128 * 64) + y * 128;
        cr_expect_arr_eq(row, meant + y * 128 + 2, 126);
        noise += row[126] != row[127];
    }
    cr_expect_gt(noise, 8);

    tuned("sh1106-128x64", "");
    replay_on("ssd1306-128x64");
    cr_expect_null(memchr(glass(128 * 64), 255, 128 * 64));
}

Test(tune, no_key_leaves_the_limits_of_any_panel)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const panel_draft_t draft = panel_draft_from(gfx_panel_at(i));
        static tuner_t tuner;
        tuner_start(&tuner, &draft);
        for (size_t turn = 0; turn < 2 * tuner.knob_count; turn++) {
            size_t steps = 0;
            const bool goes_round = tuner.knobs[tuner.chosen]->kind == MEMBER_SET;
            while (tuner_press(&tuner, turn % 2 ? GFX_KEY_DOWN : GFX_KEY_UP) &&
                   !(goes_round && steps == 4)) {
                cr_assert_lt(steps++, 256);
            }
            gfx_sim_t *const sim = panel_rehearse(&tuner.draft, NULL);
            cr_assert(sim && panel_status(&tuner.draft) == GFX_OK);
            /* The ST7548T's lowest contrast turns its charge pump off, which harms nothing. */
            gfx_sim_set_external_supply(sim, true);
            gfx_sim_clear_misuse(sim);
            cr_expect(!gfx_sim_misuse_count(sim), "%s: %s", draft.name, gfx_sim_misuse(sim, 0));
            gfx_sim_close(sim);
            if (turn % 2) {
                cr_expect_gt(steps, 0, "%s: %s", draft.name, tuner.knobs[tuner.chosen]->key);
                tuner_press(&tuner, GFX_KEY_OK);
            }
        }
    }
}

Test(tune, gamma_bends_the_palette_that_the_panel_had)
{
    panel_draft_t draft = tuned("st7528-160x100", "back,up,up,up,up,up,up,up,up,up,up");
    cr_expect_str_eq(value_of(&draft, "setup.palette"),
                     "0 1 5 10 18 28 41 56 73 92 113 137 163 192 222 255");
    EXPECT_IN(file_contents(scratch_path("a.trace"), NULL), " a0 11 a1 11 a2 11 a3 12");
    const panel_draft_t newhaven = built_in("nhd-c160100");
    draft = tuned("nhd-c160100", "back,down,down,up,up");
    expect_same_members(&draft, &newhaven);
    draft = tuned("ssd1327-128x128", "back,up,up,up,up,up");
    cr_expect_str_eq(value_of(&draft, "setup.grays"), "0 1 2 3 4 6 8 10 12 14 17 20 22 25 28");
}

Test(tune, a_failure_comes_first_and_leaves_no_file)
{
    const char *const out = scratch_path("a.c");
    expect_refusal(RUN_GFX("tune", "--panel", "erc16064"), 2, "--out");
    expect_refusal(RUN_GFX("tune", "--panel", "erc16064", "--keys", "up,sideways", "--out", out), 2,
                   "sideways");
    expect_refusal(RUN_GFX("tune", "--panel", "erc16064", "--mirror", "x", "--out", out), 2,
                   "saved");
    expect_refusal(RUN_GFX("tune", "--panel", "erc16064", "--device", "/dev/null", "--out", out), 1,
                   "/dev/null");
    const run_result_t result =
        RUN_GFX("tune", "--panel", "erc16064", "--out", scratch_path("no/a.c"));
    cr_expect(result.status == 1 && !*result.out);
    cr_expect_neq(access(out, F_OK), 0);
}
