#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "gfx/blit.h"
#include "gfx/draw.h"
#include "ring.h"
#include "samples.h"

static const char *steps_file(const char *name)
{
    return scratch_file(name, BYTES("P2 4 1 15 0 5 10 15\n"));
}

static void expect_file(const char *path, const char *bytes, size_t size)
{
    size_t actual = 0;
    const char *const contents = file_contents(path, &actual);
    cr_assert_eq(actual, size);
    cr_expect_arr_eq(contents, bytes, size);
}

static void expect_failure(run_result_t result, int status, const char *words)
{
    cr_expect_eq(result.status, status, "%s", result.err);
    cr_expect(strstr(result.err, words), "%s", result.err);
    cr_expect_eq(strchr(result.err, '\n'), result.err + strlen(result.err) - 1, "%s", result.err);
}

Test(gfx_add_image, makes_a_bitmap_and_a_mask_ready_to_blit)
{
    uint8_t bits[GFX_CANVAS_BYTES(8, 4, 4)];
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, 8, 4, 4, 0, bits, sizeof bits);
    gfx_fill(&canvas, 3);
    gfx_blit_with(&canvas, &ring, 0, 0, &(gfx_blit_options_t){.mask = &ring_mask});
    cr_expect(ring.depth == 4 && ring_mask.depth == 1);
    expect_picture(&canvas, "333##333\n33#..a33\n33#..a33\n333aa333\n");
}

Test(gfx_image, goes_by_contents_under_any_name_or_from_standard_input)
{
    const char *const input = steps_file("我的 照片.JPG");
    const char *const out = scratch_path("结果 1.PGM");
    cr_assert_eq(RUN_GFX("image", input, "--size", "4x2", "--bpp", "4", "--out", out).status, 0);
    expect_file(out, BYTES("P5\n4 2\n255\n\0\x55\xAA\xFF\xFF\xFF\xFF\xFF"));
    const char *const piped[] = {gfx_program, "image", "-", "--dither=none", "--out", out, NULL};
    cr_assert_eq(run_program(piped, input).status, 0);
    expect_file(out, BYTES("P5\n4 1\n255\n\0\0\xFF\xFF"));
}

Test(gfx_image, writes_c_for_lcds_and_oleds)
{
    const char *const input = steps_file("a*\\?.pgm");
    const char *const out = scratch_path("my logo.c");
    cr_assert_eq(RUN_GFX("image", input, "--bpp", "4", "--out", out).status, 0);
    const char *source = file_contents(out, NULL);
    cr_expect(strstr(source, "const gfx_bitmap_t my_logo = {") && strstr(source, "0xfa, 0x50,"));
    cr_expect(!strstr(source, "_mask"));
    cr_expect(strstr(source, "my_logo_bits[] GFX_FLASH = {") && strstr(source, "4 | GFX_IN_FLASH"));
    cr_assert_eq(RUN_GFX("image", input, "--panel", "ssd1327-128x128", "--size", "4x1", "--name",
                         "glow", "--out", out)
                     .status,
                 0);
    source = file_contents(out, NULL);
    cr_expect(strstr(source, "const gfx_bitmap_t glow = {") && strstr(source, "0x05, 0xaf,"));
}

Test(gfx_image, writes_a_frame_as_png_with_its_transparency)
{
    const gif_frame_t frames[] = {{0, 0, 3, 1, "000", .disposal = 2}, {1, 0, 2, 1, .pixels = "12"}};
    const sample_t gif = gif_sample(3, 1, frames, COUNT(frames));
    const char *const input = scratch_file("in.gif", gif.bytes, gif.size);
    const char *const out = scratch_path("out.png");
    cr_assert_eq(RUN_GFX("image", input, "--bpp=4", "--frame=1", "--out", out).status, 0);
    size_t size = 0;
    const char *const png = file_contents(out, &size);
    expect_decoded(sample_of(png, size), "3x1: - 85 170");
    expect_failure(RUN_GFX("image", input, "--frame=2", "--out", out), 1,
                   "in.gif: the image has no");
}

Test(gfx_image, says_when_frames_are_left_out)
{
    const gif_frame_t frames[] = {{0, 0, 1, 1, .pixels = "0"}, {0, 0, 1, 1, .pixels = "3"}};
    const struct {
        sample_t file;
        const char *words;
    } cases[] = {
        {gif_sample(1, 1, frames, 2), "in: only the first of its 2 frames"},
        {png_sample((png_spec_t){1, 1, 8, 0, BYTES("\0\0"), .extra_type = "fdAT"}), "APNG"},
        {sample_of(BYTES("P5 1 1 255\n\0P5 1 1 255\n\0")), "several pictures"},
        {sample_of(BYTES("#define width 1\n#define height 1\nchar a[] = {1}, b[] = {0};")),
         "several pictures"},
    };
    const char *const out = scratch_path("out.pgm");
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *const input = scratch_file("in", cases[i].file.bytes, cases[i].file.size);
        run_result_t result = RUN_GFX("image", input, "--out", out);
        cr_expect(result.status == 0 && strstr(result.err, cases[i].words), "%s", result.err);
        expect_file(out, BYTES("P5\n1 1\n255\n\0"));
        result = RUN_GFX("show", input, "--panel=st7565-128x64", "--out", out);
        cr_expect(i ? strstr(result.err, cases[i].words) != NULL : !*result.err, "%s", result.err);
    }
}

Test(gfx_image, each_picture_option_has_its_effect)
{
    static const struct {
        const char *option, *grays;
    } cases[] = {
        {"--gamma=2", "\x99\x99\xCC\xCC"},     {"--contrast=3", "\0\0\xFF\xFF"},
        {"--sharpen=1.6", "\x55\x44\xBB\xAA"}, {"--auto-levels", "\0\0\xFF\xFF"},
        {"--fit=none", "\x55\x55\xAA\xAA"},
    };
    const char *const input = scratch_file("in.pgm", BYTES("P2 4 1 3 1 1 2 2"));
    const char *const out = scratch_path("out.pgm");
    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_assert_eq(
            RUN_GFX("image", input, "--bpp=4", "--dither=none", cases[i].option, "--out", out)
                .status,
            0);
        cr_expect_arr_eq(file_contents(out, NULL) + strlen("P5\n4 1\n255\n"), cases[i].grays, 4,
                         "%s", cases[i].option);
    }
}

Test(gfx_image, a_bad_file_leaves_the_output_as_it_was)
{
    const char *const out = scratch_file("out.pgm", BYTES("P1 1 1 1"));
    const sample_t jpeg = stored_sample("baseline.jpg");
    expect_failure(RUN_GFX("image", scratch_file("cut.jpg", jpeg.bytes, 600), "--out", out), 1,
                   "cut.jpg: truncated JPEG");
    expect_failure(RUN_GFX("image", scratch_path("none.png"), "--out", out), 1,
                   "none.png: No such file");
    expect_failure(RUN_GFX("image", scratch_path(""), "--out", out), 1, "Is a directory");
    expect_failure(RUN_GFX("image", out, "--out", out), 1, "would replace it");
    expect_file(out, BYTES("P1 1 1 1"));
}

Test(gfx_image, a_huge_file_is_refused_by_its_header)
{
    /* Sparse, and past the limit on bytes too, whose message would show that it was read. */
    const char *const input = scratch_file("huge.ppm", BYTES("P6 20000 20000 255\n"));
    cr_assert_eq(truncate(input, 1200000019), 0);
    expect_failure(RUN_GFX("image", input, "--out", scratch_path("out.c")), 1,
                   "huge.ppm: too large: 20000x20000");
}

Test(gfx_image, wrong_usage_names_the_option)
{
    static const char *const wrong[] = {
        "--size=8",
        "--size=0x8",
        "--size=8x8x8",
        "--size=5000x1",
        "--bpp=2",
        "--fit=fill",
        "--dither=fs",
        "--gamma=0",
        "--gamma=nan",
        "--contrast=1,5",
        "--name=1st",
        "--frame=-1",
        "--sharpen=11",
        "--out=a.jpg",
        "--threshold=256",
        "--threshold=50%",
        "--local-contrast=-1",
    };
    const char *const out = scratch_path("out.c");
    for (size_t i = 0; i < COUNT(wrong); i++) {
        expect_failure(RUN_GFX("image", steps_file("in.pgm"), "--out", out, wrong[i]), 2,
                       format_text("%.*s", (int)strcspn(wrong[i], "="), wrong[i]));
    }
    cr_expect_neq(access(out, F_OK), 0);
}
